/** The speeds that curves and maps cover. A range that the user has chosen travels in the link. */
import { create } from 'zustand';
import { evenSpeeds } from '../../analysis/sweep/range';
import { checkSpeedRange, CURVE_POINTS, usualSpeedRange, type SpeedRange } from '../../analysis/sweep/speedRange';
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
  const { engine } = useDocument.getState().model;
  const range = engine && (chosen ?? usualSpeedRange(engine));
  return { speeds: range ? evenSpeeds(range.from, range.to, CURVE_POINTS) : [], chosen };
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
      const { chosen } = useSpeeds.getState();
      return chosen && [chosen.from, chosen.to];
    },
    read(value: unknown): void {
      const [from, to]: unknown[] = Array.isArray(value) ? value : [];
      if (typeof from !== 'number' || typeof to !== 'number') return;
      if (checkSpeedRange({ from, to }, CURVE_POINTS - 1).ok) useSpeeds.setState(speedsFor({ from, to }));
    },
  });
}
