import { useRef, useState, type RefObject } from 'react';

interface DialogButton {
  isOpen: boolean;
  /** Props for the button that opens the dialog. */
  opener: { ref: RefObject<HTMLButtonElement | null>; onClick(): void };
  close(): void;
}

/** A dialog that is unmounted on closing cannot give the focus back to its button, so this does. */
export function useDialogButton(): DialogButton {
  const [isOpen, setOpen] = useState(false);
  const ref = useRef<HTMLButtonElement>(null);
  function close(): void {
    setOpen(false);
    ref.current?.focus();
  }
  return { isOpen, opener: { ref, onClick: () => setOpen(true) }, close };
}
