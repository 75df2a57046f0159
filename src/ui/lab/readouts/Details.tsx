import { Button, Popover } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { figuresOf, steadyText } from '../../../analysis/figures';
import { useLive } from '../../../state/live';
import { useSettings } from '../../../state/persistence/settings';
import classes from './Readouts.module.css';

type Row = [label: string, meaning: string, value: string];

function DetailRows(): ReactNode {
  const units = useSettings((settings) => settings.units);
  const figures = useLive((live) => live.figures);
  const balances = useLive((live) => live.record?.balances);
  const cycles = useLive((live) => live.cycles);
  const rows: Row[] = [];
  if (figures) {
    for (const { name, label, meaning, dimension, readout } of figuresOf([figures])) {
      if (!readout) rows.push([label, meaning, steadyText(figures[name], dimension, units)]);
    }
    for (const { id, channels } of figures.parts) {
      for (const { label, dimension, mean } of channels) {
        rows.push([`${id}: ${label}`, 'Mean over the cycle', steadyText(mean, dimension, units)]);
      }
    }
    if (cycles > 0) rows.push(['Cycles', 'Run since the last edit, until settled', String(cycles)]);
  }
  if (balances) {
    rows.push(['Mass balance', 'Relative error in its conservation', balances.mass.toExponential(0)]);
    rows.push(['Energy balance', 'Relative error in its conservation', balances.energy.toExponential(0)]);
  }
  if (rows.length === 0) return <span className={classes.label}>No figures yet.</span>;
  return (
    <table className={classes.details}>
      <tbody>
        {rows.map(([label, meaning, value]) => (
          <tr key={label}>
            <th scope="row">
              {label}
              <span className={classes.label}>{meaning}</span>
            </th>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** It stays open through edits, so that its figures can be watched during a drag. */
export function Details(): ReactNode {
  const [opened, { toggle, close }] = useDisclosure();
  return (
    <Popover
      opened={opened}
      onDismiss={close}
      position="bottom-end"
      shadow="md"
      closeOnClickOutside={false}
      // Next in the tab order, so that the keyboard can scroll it.
      withinPortal={false}
      floatingStrategy="fixed"
      returnFocus
      middlewares={{ flip: false, shift: true, size: { padding: 8 } }}
    >
      <Popover.Target>
        <Button
          variant="subtle"
          size="compact-xs"
          fz={13}
          rightSection={<IconChevronDown size={14} aria-hidden />}
          onClick={toggle}
          onKeyDown={(event) => event.key === 'Escape' && close()}
        >
          More figures
        </Button>
      </Popover.Target>
      <Popover.Dropdown px="sm" py={6} className={classes.dropdown} tabIndex={0}>
        <DetailRows />
      </Popover.Dropdown>
    </Popover>
  );
}
