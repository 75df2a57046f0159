/** The speeds that curves and maps cover. A range that the user has chosen travels in the link. */
import { create } from 'zustand';
import {
  checkSpeedRange,
  CURVE_POINTS,
  curveSpeeds,
  usualSpeedRange,
  type SpeedRange,
} from '../../analysis/sweep/speedRange';
import type { Result } from '../../model/result';
import { refreshAddress } from '../link/address';
import { useDocument } from '../document';
import { registerLinkExtra } from '../link/linkExtras';

interface Speeds {
  /** Empty for a rig. */
  speeds: number[];
  chosen?: SpeedRange;
}

function speedsFor(chosen?: SpeedRange): Speeds {
  const { document, model } = useDocument.getState();
  const range = model.engine && (chosen ?? usualSpeedRange(model.engine, document));
  return { speeds: range ? curveSpeeds(range) : [], chosen };
}

export const useSpeeds = create<Speeds>(() => ({ speeds: [] }));

export function chooseSpeeds(range: SpeedRange): Result<SpeedRange> {
  const checked = checkSpeedRange(range, CURVE_POINTS - 1);
  if (!checked.ok) return checked;
  useSpeeds.setState(speedsFor(range));
  refreshAddress();
  return checked;
}

/** Takes the speeds from each engine that is opened, or from its link. */
export function followSpeeds(): void {
  useSpeeds.setState(speedsFor());
  useDocument.subscribe((now, before) => {
    if (now.isTemporary || before.isTemporary) return;
    if (now.documentId !== before.documentId || !now.model.engine !== !before.model.engine)
      useSpeeds.setState(speedsFor());
  });

  registerLinkExtra('speeds', {
    write(): unknown {
      const { speeds, chosen } = useSpeeds.getState();
      // An edit or a new dyno run leaves the speeds alone, but would give whoever opens the link other ones.
      const isUsual = !chosen && String(speeds) === String(speedsFor().speeds);
      return isUsual || speeds.length === 0 ? undefined : [speeds[0], speeds.at(-1)];
    },
    read(value: unknown): void {
      const [from, to]: unknown[] = Array.isArray(value) ? value : [];
      if (typeof from !== 'number' || typeof to !== 'number') return;
      if (checkSpeedRange({ from, to }, CURVE_POINTS - 1).ok) useSpeeds.setState(speedsFor({ from, to }));
    },
  });
}
