import { Button, FileButton, Textarea } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useRef, useState, type ReactElement } from 'react';
import { decodeStart } from '../../io/text';
import classes from './imports.module.css';

export interface Source {
  name: string;
  /** A file, or text from the box. */
  content: File | string;
  /** What the box shows: all of the text, or the start of a long file. */
  text: string;
}

interface Props {
  source: Source | undefined;
  /** Shown in the place of a workbook's bytes. */
  cells: string | undefined;
  /** A few lines that show what is wanted. */
  sample: string;
  /** `isNew` unless the same text was only edited. */
  onChange(source: Source | undefined, isNew: boolean): void;
}

const EDITABLE_BYTES = 100_000;
const EXCERPT_BYTES = 20_000;
const PASTED = 'Pasted table';

/** Takes a table by file, drop or paste, and shows its text. */
export function SourceBox({ source, cells, sample, onChange }: Props): ReactElement {
  const [isOver, setOver] = useState(false);
  const [fault, setFault] = useState<string>();
  const resetChooser = useRef<() => void>(null);
  const isExcerpt = source?.content instanceof File && (cells !== undefined || source.content.size > EDITABLE_BYTES);

  async function open(file: File | null): Promise<void> {
    if (!file) return;
    try {
      const bytes = new Uint8Array(await file.slice(0, EDITABLE_BYTES).arrayBuffer());
      const text = decodeStart(bytes, file.size > EDITABLE_BYTES ? EXCERPT_BYTES : Infinity);
      setFault(undefined);
      onChange({ name: file.name, content: file, text: text.includes('\0') ? '' : text }, true);
    } catch {
      setFault(`The browser cannot read ${file.name}. It may be a folder, or have been moved.`);
    }
    resetChooser.current?.();
  }

  // While the dialog is open, a file dropped anywhere is meant for it.
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    if (event.type !== 'dragleave') event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') void open(event.dataTransfer.files.item(0));
  };
  useWindowEvent('dragover', onDrag, { capture: true });
  useWindowEvent('dragleave', onDrag, { capture: true });
  useWindowEvent('drop', onDrag, { capture: true });

  return (
    <div className={classes.source} data-over={isOver || undefined}>
      <div className={classes.row}>
        <FileButton onChange={open} resetRef={resetChooser} inputProps={{ 'aria-label': 'File to import' }}>
          {(props) => (
            <Button {...props} size="xs" variant={source ? 'default' : 'filled'}>
              Choose a file
            </Button>
          )}
        </FileButton>
        <span className={classes.name}>{source?.name ?? 'or drop one here, or paste cells from a spreadsheet'}</span>
      </div>
      <Textarea
        aria-label="Table to import"
        classNames={{ input: classes.text }}
        rows={source ? 4 : 9}
        wrap="off"
        spellCheck={false}
        data-autofocus
        placeholder={source ? undefined : sample}
        value={(isExcerpt && cells) || source?.text || ''}
        error={fault}
        readOnly={isExcerpt}
        onChange={({ currentTarget: { value }, nativeEvent }) => {
          const isNew = (nativeEvent as InputEvent).inputType === 'insertFromPaste';
          onChange(
            value ? { name: (!isNew && source?.name) || PASTED, content: value, text: value } : undefined,
            isNew || !value,
          );
        }}
      />
    </div>
  );
}
