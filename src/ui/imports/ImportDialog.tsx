import { Alert, Button, Modal } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useMemo, useState, type ReactElement } from 'react';
import type { Reading } from '../../io/import';
import type { Guess } from '../../io/import/guesses';
import { OPTIONS_OF_KIND, type ImportKind, type ImportOptions, type OptionName } from '../../io/import/options';
import { describeProblems } from '../../model/result';
import type { ValveSide } from '../../model/types';
import { useDocument } from '../../state/document';
import { useSettings } from '../../state/persistence/settings';
import { GuessField } from './GuessField';
import classes from './imports.module.css';
import { PreviewChart } from './PreviewChart';
import { previewOf, SAMPLES } from './previews';
import { readForModel, sideOf } from './readForModel';
import { SourceBox, type Source } from './SourceBox';

interface Props {
  kind: ImportKind;
  valve: ValveSide | undefined;
  title: string;
  onClose(): void;
}

/** Each of these places the lobe, so the newer one stands. */
const RIVALS: Partial<Record<OptionName, OptionName>> = { zero: 'centreline', centreline: 'zero' };

/** In a fixed order, so that a field keeps its place and its focus when its question is answered. */
function fieldsOf(kind: ImportKind, reading: Reading): Guess[] {
  const all = !reading.ok && reading.question ? [reading.question, ...reading.guesses] : reading.guesses;
  return OPTIONS_OF_KIND[kind].flatMap((name) => all.find(({ option }) => option === name) ?? []);
}

export function ImportDialog({ kind, valve, title, onClose }: Props): ReactElement {
  const engine = useDocument(({ model }) => (model.engine?.strokes === 4 ? model.engine : undefined));
  const units = useSettings((settings) => settings.units);
  const isPhone = useMediaQuery('(width < 700px)', false, { getInitialValueInEffect: false });
  const [source, setSource] = useState<Source>();
  const [options, setOptions] = useState<ImportOptions>({});
  const [refusal, setRefusal] = useState<string>();
  const reading = useMemo(
    () => source && readForModel(kind, source.content, { valve, ...options }, engine),
    [kind, source, valve, options, engine],
  );
  const preview = useMemo(
    () =>
      reading?.ok ? previewOf(kind, reading.data, { side: sideOf(reading) ?? 'intake', engine, units }) : undefined,
    [kind, reading, engine, units],
  );

  function settle(next: ImportOptions): void {
    setOptions(next);
    setRefusal(undefined);
  }

  function changeSource(next: Source | undefined, isNew: boolean): void {
    setSource(next);
    settle(isNew ? {} : options);
  }

  function change(option: OptionName, value: string | number): void {
    const rival = RIVALS[option];
    settle({ ...options, ...(rival && { [rival]: undefined }), [option]: value });
  }

  function apply(): void {
    const applied = source && preview?.apply(source.name);
    if (applied?.ok) onClose();
    else if (applied) setRefusal(describeProblems(applied.problems));
  }

  const fields = reading ? fieldsOf(kind, reading) : [];
  return (
    <Modal
      opened
      onClose={onClose}
      title={title}
      size={1000}
      yOffset="3dvh"
      fullScreen={isPhone}
      // The page has its banner already.
      attributes={{ header: { role: 'none' } }}
      closeOnClickOutside={!source}
      closeButtonProps={{ 'aria-label': 'Close' }}
    >
      <div className={classes.dialog}>
        <div className={classes.main}>
          <SourceBox source={source} sample={SAMPLES[kind]} onChange={changeSource} />
          {reading && !reading.ok && (
            <Alert
              color={reading.question ? 'orange' : 'red'}
              variant="default"
              title={reading.question ? 'One question' : 'This table cannot be read'}
            >
              {reading.message}
            </Alert>
          )}
          {preview && <PreviewChart preview={preview} />}
          <div role="status" aria-label="What was read" className={classes.summary}>
            {preview && [preview.summary, ...(reading?.notes ?? [])].map((text) => <p key={text}>{text}</p>)}
          </div>
        </div>
        {fields.length > 0 && (
          <ul className={classes.guesses} aria-label="How the table is read">
            {fields.map((guess) => (
              <GuessField key={guess.option} guess={guess} onChange={(value) => change(guess.option, value)} />
            ))}
          </ul>
        )}
      </div>
      <div className={classes.footer}>
        {refusal && (
          <p role="alert" className={classes.refusal}>
            {refusal}
          </p>
        )}
        {Object.keys(options).length > 0 && (
          <Button variant="default" mr="auto" onClick={() => settle({})}>
            Guess again
          </Button>
        )}
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button disabled={!preview} onClick={apply}>
          {preview?.action ?? 'Import'}
        </Button>
      </div>
    </Modal>
  );
}
