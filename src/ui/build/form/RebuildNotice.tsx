import { useMemo, type ReactElement } from 'react';
import type { ValveTable } from '../../../model/form/imported';
import { rebuildChanges } from '../../../model/form/reading/rebuildChanges';
import { inWords } from '../words';
import classes from './form.module.css';
import { useFormView } from './formView';

const MOST_NAMED = 3;
/** Owners that go without saying. */
const WHOLES = ['the model', 'the engine'];
/** For the fields whose keys would not do as words. */
const FIELD_WORDS = new Map([
  ['cd', 'discharge coefficient'],
  ['cdReverse', 'reverse discharge coefficient'],
  ['maxLift', 'lift'],
  ['timingLift', 'checking lift'],
  ['profile', 'lobe shape'],
  ['opens', 'opening'],
  ['closes', 'closing'],
]);

function named(names: string[]): string {
  if (names.length <= MOST_NAMED) return names.join(', ');
  return `${names.slice(0, MOST_NAMED - 1).join(', ')} and ${names.length - MOST_NAMED + 1} more`;
}

function words(key: string): string {
  return FIELD_WORDS.get(key) ?? inWords(key).toLowerCase();
}

/** What the open engine has beyond its answers, which building would lose. */
export function RebuildNotice({ kept }: { kept: ValveTable[] }): ReactElement | null {
  const { read, source, isNew } = useFormView();
  const tables = kept.join();
  const changes = useMemo(
    () => read && source && rebuildChanges(source.document, read, tables.split(',').filter(Boolean) as ValveTable[]),
    [read, source, tables],
  );
  if (isNew || !changes) return null;
  const parts = (list: [string, string[]][]): string[] => list.map(([kind, ids]) => `${words(kind)} ${named(ids)}`);
  const lines = Object.entries({
    Removes: parts(changes.removed),
    Replaces: changes.changed.map(
      ([field, owners]) => `the ${words(field)}${WHOLES.includes(owners[0]) ? '' : ` of ${named(owners)}`}`,
    ),
    Adds: parts(changes.added),
  }).filter(([, items]) => items.length > 0);
  if (source?.document.calibration) {
    lines.unshift(['Drops', ['the calibration, so calibrate again in Tune afterwards']]);
  }
  if (lines.length === 0) return null;
  return (
    <section aria-label="Beyond the form" className={classes.notice} tabIndex={0}>
      <p>
        <b>The form cannot express all of this engine.</b> To keep it whole, edit it on the Network tab. Building:
      </p>
      <ul>
        {lines.map(([verb, items]) => (
          <li key={verb}>
            <b>{verb}</b> {items.join('; ')}.
          </li>
        ))}
      </ul>
    </section>
  );
}
