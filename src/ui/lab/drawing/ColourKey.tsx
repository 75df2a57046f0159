import type { ReactElement } from 'react';
import type { PathSide } from '../../../model/path';
import { displayUnit, formatNumber, formatQuantity } from '../../../model/units';
import { useDocument } from '../../../state/document';
import { useSettings } from '../../../state/persistence/settings';
import { SIDE_COLOURS } from '../../charts/palette';
import classes from './drawing.module.css';
import { scaleStops } from './paint/colourScales';
import type { Colouring } from './paint/motion';

interface Props {
  colouring: Colouring;
  /** The sides that the drawing has. Pressure has a scale for each. */
  sides: PathSide[];
}

interface Scale {
  side?: PathSide;
  low: string;
  high: string;
}

const SIDE_NAMES: Record<PathSide, string> = { intake: 'Intake', exhaust: 'Exhaust', rig: 'From ambient' };

export function ColourKey({ colouring: { colourBy, scheme, bounds }, sides }: Props): ReactElement {
  const units = useSettings((settings) => settings.units);
  const ambient = useDocument(({ model }) => model.ambient.pressure);

  function scales(): Scale[] {
    if (colourBy === 'burntFraction') return [{ low: '0 % (fresh)', high: '100 % (burnt)' }];
    if (colourBy === 'temperature') {
      const [low, high] = bounds.rig.map((bound) => formatQuantity(bound, 'temperature', units, 0));
      return [{ low, high }];
    }
    return sides.map((side) => {
      const [low, high] = bounds[side].map((bound) => {
        const gauge = Number((bound - ambient).toFixed(3));
        return `${gauge < 0 ? '−' : '+'}${formatNumber(Math.abs(gauge), 'pressure', units)}`;
      });
      return { side, low, high: `${high} ${displayUnit('pressure', units).symbol}` };
    });
  }

  const background = `linear-gradient(to right, ${scaleStops(colourBy, scheme).join(', ')})`;
  return (
    <div
      className={classes.key}
      role="group"
      aria-label="Colour key"
      title={colourBy === 'pressure' ? 'Pressure below and above ambient' : undefined}
    >
      {scales().map(({ side, low, high }) => (
        <span key={side ?? colourBy} className={classes.scale}>
          {side && <b style={{ color: SIDE_COLOURS[scheme][side] }}>{SIDE_NAMES[side]}</b>}
          {low}
          <i style={{ background }} />
          {high}
        </span>
      ))}
    </div>
  );
}
