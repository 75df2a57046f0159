import { Button, FileButton, Group, Textarea } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconFolderOpen } from '@tabler/icons-react';
import { useRef, useState, type ReactElement } from 'react';
import { entriesInText } from '../../../io/teaching/collect';
import { addEntries, addFiles } from '../../../state/teaching/classList';
import classes from './classPage.module.css';

/** Takes files and links, dropped anywhere on the page, chosen or pasted. */
export function Intake(): ReactElement {
  const [text, setText] = useState('');
  const [isOver, setOver] = useState(false);
  const reset = useRef<() => void>(null);

  // Ahead of the page's own listeners, which would open a file as a model.
  const first = { capture: true };
  useWindowEvent(
    'dragover',
    (event) => {
      event.preventDefault();
      setOver(true);
    },
    first,
  );
  useWindowEvent('dragleave', (event) => event.relatedTarget === null && setOver(false));
  useWindowEvent(
    'drop',
    (event) => {
      event.preventDefault();
      setOver(false);
      const files = [...(event.dataTransfer?.files ?? [])];
      const dropped = event.dataTransfer?.getData('text/uri-list') || event.dataTransfer?.getData('text/plain');
      if (files.length > 0) void addFiles(files);
      else if (dropped) addEntries(entriesInText('dropped text', dropped));
    },
    first,
  );

  async function choose(files: File[]): Promise<void> {
    await addFiles(files);
    // Otherwise the browser would ignore the same files when they are chosen again.
    reset.current?.();
  }

  function addText(): void {
    addEntries(entriesInText('pasted text', text));
    setText('');
  }

  return (
    <div className={classes.intake} data-over={isOver || undefined}>
      <Textarea
        label="Drop files or a zip here, or paste links"
        placeholder="Any text with links in it will do, such as a column of a spreadsheet"
        rows={2}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.currentTarget.value)}
      />
      <Group gap="xs">
        <Button size="xs" disabled={text.trim() === ''} onClick={addText}>
          Add the links
        </Button>
        <FileButton multiple resetRef={reset} onChange={(files) => void choose(files)}>
          {({ onClick }) => (
            <Button
              size="xs"
              variant="default"
              leftSection={<IconFolderOpen size={16} aria-hidden />}
              onClick={onClick}
            >
              Choose files
            </Button>
          )}
        </FileButton>
      </Group>
    </div>
  );
}
