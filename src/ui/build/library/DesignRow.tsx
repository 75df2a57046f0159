import { Button } from '@mantine/core';
import { IconCopy, IconDownload, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { quote } from '../../../model/result';
import type { Model } from '../../../model/types';
import { formatQuantity, type UnitSystem } from '../../../model/units';
import {
  deleteDesign,
  duplicateDesign,
  nameOf,
  openDesign,
  renameDesign,
  type Design,
} from '../../../state/persistence/library';
import { useSettings } from '../../../state/persistence/settings';
import { saveWorkFile } from '../../app/files';
import { ToolButton } from '../../app/ToolButton';
import { TypedRow } from '../Rows';
import type { Report } from './outcome';
import classes from './library.module.css';

function describe({ engine, nodes }: Model, units: UnitSystem): string {
  if (!engine) return 'Wave rig';
  const count = nodes.filter(({ type }) => type === 'cylinder').length;
  const volume = formatQuantity((count * Math.PI * engine.bore ** 2 * engine.stroke) / 4, 'volume', units);
  return `${count === 1 ? '1 cylinder' : `${count} cylinders`}, ${volume}`;
}

export function DesignRow({ design: { id, work, savedAt }, report }: { design: Design; report: Report }): ReactElement {
  const units = useSettings((settings) => settings.units);
  const name = nameOf(work);
  const saved = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const open = (): void => report(openDesign(id), () => ({ text: `Opened ${quote(name)}.` }));
  const duplicate = (): void =>
    report(duplicateDesign(id), (copy) => ({ text: `Saved as ${quote(nameOf(copy.work))}.` }));
  const remove = (): void => report(deleteDesign(id), (lost) => ({ text: `Deleted ${quote(name)}.`, lost }));
  return (
    <li>
      <TypedRow
        isBare
        label={`Name of ${name}`}
        text={name}
        help={[describe(work.model, units), ...(work.draft ? ['unfinished'] : []), saved].join(' · ')}
        onCommit={(typed) => renameDesign(id, typed.trim())}
      />
      <div className={classes.actions}>
        <Button size="xs" variant="default" aria-label={`Open ${name}`} onClick={open}>
          Open
        </Button>
        <ToolButton label={`Duplicate ${name}`} icon={IconCopy} onClick={duplicate} />
        <ToolButton label={`Export ${name}`} icon={IconDownload} onClick={() => saveWorkFile(work)} />
        <ToolButton label={`Delete ${name}`} icon={IconTrash} onClick={remove} />
      </div>
    </li>
  );
}
