/** The ways in which a cam card quotes a lobe. */
import type { ValveSide } from '../types';
import type { Choices, Filled, LobeName } from './answers';

/** Degrees before the dead centre that starts the valve's stroke, and after the one that ends it. */
export interface CardEvents {
  opens: number;
  closes: number;
}

export const CARD_PARTS = ['Opens', 'Closes', 'Duration', 'Centreline'] as const;
/** The dead centre at which each valve's stroke starts. */
export const STROKE_STARTS = { intake: 360, exhaust: 180 };

export function sideOf(lobe: LobeName): ValveSide {
  return lobe === 'intake' || lobe === 'lowIntake' ? 'intake' : 'exhaust';
}

export function hasLowCam({ camSwitch }: Choices, side: ValveSide): boolean {
  return camSwitch === side || camSwitch === 'both';
}

/** The valve's own lift at the angles that the cam card quotes. */
export function valveCheckingLift({ checkedAt, checkingLift, rockerRatio }: Filled): number {
  return checkedAt === 'tappet' ? checkingLift * rockerRatio : checkingLift;
}

export function cardEvents(values: Filled, lobe: LobeName): CardEvents {
  if (values.camCard === 'events') return { opens: values[`${lobe}Opens`], closes: values[`${lobe}Closes`] };
  const half = values[`${lobe}Duration`] / 2;
  const followsIntake = values.camCard === 'separation' && lobe === 'exhaust';
  const centreline = followsIntake ? 2 * values.lobeSeparation - values.intakeCentreline : values[`${lobe}Centreline`];
  const nose = sideOf(lobe) === 'intake' ? centreline : 180 - centreline;
  return { opens: half - nose, closes: half + nose - 180 };
}

export function cardQuotes(
  { opens, closes }: CardEvents,
  side: ValveSide,
): Record<(typeof CARD_PARTS)[number], number> {
  const lateness = ((side === 'intake' ? 1 : -1) * (closes - opens)) / 2;
  return { Opens: opens, Closes: closes, Duration: 180 + opens + closes, Centreline: 90 + lateness };
}
