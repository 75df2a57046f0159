/** A calibration in words, for the page and the command alike. */
import { mean, rounded } from '../../model/arithmetic';
import type { Calibration, FittedInput } from '../../model/calibration';
import { isLossOn, LOSSES } from '../../model/editing/losses';
import { curveAt } from '../../model/table';
import type { Model, ModelDocument } from '../../model/types';
import { formatQuantity, type UnitSystem } from '../../model/units';
import { inputsOf, placeOf } from './inputs';
import { findUnknown } from './unknowns';

/** RMS shares of torque above which a fit is poor: on its own points, and on those left out. */
const POOR = { after: 0.04, leftOut: 0.05 };
/** A largest error this many times the RMS stands out from the rest. */
const OUTSTANDING = 2;
/** In deviations. Nearly every input moves a little. */
const NOTABLE_MOVE = 0.5;
const LAMBDA_GAP = 0.05;
const FEW_SPEEDS = 8;

export interface InputLine {
  label: string;
  start: string;
  value: string;
  hasMoved: boolean;
  /** "At its lower limit", "Edited since" or nothing. */
  remark: string;
}

/** As in "2.4 %". */
export function percentText(share: number): string {
  return `${(100 * share).toFixed(1)} %`;
}

export function errorsText({ rmsBefore, rmsAfter, rmsLeftOut }: Calibration): string {
  const [before, after, leftOut] = [rmsBefore, rmsAfter, rmsLeftOut].map(percentText);
  return `RMS error of torque: ${before} before, ${after} after, and ${leftOut} on points left out.`;
}

function limitOf({ start, value, min, max }: FittedInput): 'lower' | 'upper' | undefined {
  if (value === start) return undefined;
  return value <= min ? 'lower' : value >= max ? 'upper' : undefined;
}

export function inputLines(document: ModelDocument, units: UnitSystem): InputLine[] {
  const untouched = inputsOf(document).flatMap(({ name, spread }): string[] => (spread ? [name] : []));
  return (document.calibration?.inputs ?? []).flatMap((input) => {
    const unknown = findUnknown(input.name);
    if (!unknown) return [];
    const [start, value] = [input.start, input.value].map((level) =>
      formatQuantity(rounded(level), unknown.dimension, units),
    );
    const limit = limitOf(input);
    const remark = !untouched.includes(input.name) ? 'Edited since' : limit ? `At its ${limit} limit` : '';
    const place = placeOf({ unknown, deviation: unknown.deviation, start: input.start }, input.value);
    return [{ label: unknown.label, start, value, hasMoved: Math.abs(place) > NOTABLE_MOVE, remark }];
  });
}

export function isPoor({ rmsAfter, rmsLeftOut }: Calibration): boolean {
  return rmsAfter > POOR.after || rmsLeftOut > POOR.leftOut;
}

function shapeAdvice({ rmsAfter, meanError, worstError, worstRpm }: Calibration, isAtWheel: boolean): string {
  if (Math.abs(meanError) > 0.6 * rmsAfter) {
    const [side, cause] =
      meanError > 0
        ? ['above', isAtWheel ? 'that the throttle was wide open' : 'whether the run is at the wheels']
        : ['below', isAtWheel ? 'whether the run is already corrected to the crank' : 'whether the engine is boosted'];
    return `The lab stays ${percentText(Math.abs(meanError))} ${side} the run on the whole. Check ${cause}, the run’s units and correction, and the bore, stroke and cylinders.`;
  }
  const where = `The largest error is ${percentText(Math.abs(worstError))}, at ${worstRpm} rpm.`;
  return Math.abs(worstError) > OUTSTANDING * rmsAfter
    ? `${where} Check the run there for wheelspin, a lifted throttle or a retarded spark, and the plenum and exhaust for a resonance.`
    : `${where} The curve has another shape than the run. Check the lengths of runners and headers, ports included, and the cam timing.`;
}

function mixtureAdvice({ measurements }: ModelDocument, { engine }: Model): string[] {
  const burn = engine?.combustion;
  const rows = measurements?.runs?.flatMap(({ lambda }) => lambda ?? []) ?? [];
  if (!burn || !('lambda' in burn) || rows.length === 0) return [];
  const [measured, stated] = [
    mean(rows.map(([, lambda]) => lambda)),
    mean(rows.map(([rpm]) => curveAt(burn.lambda, rpm))),
  ];
  if (Math.abs(measured - stated) <= LAMBDA_GAP) return [];
  return [
    `The run’s lambda is ${measured.toFixed(2)} and the model’s ${stated.toFixed(2)}. Set the model’s to match, and calibrate again.`,
  ];
}

/** What to check, in whole sentences. A good fit on enough points has none. */
export function adviceOn(document: ModelDocument, model: Model): string[] {
  const { calibration, measurements: { runs = [] } = {} } = document;
  if (!calibration) return [];
  const advice: string[] = [];
  if (isPoor(calibration)) {
    advice.push(
      `The fit is poor. ${shapeAdvice(
        calibration,
        runs.some(({ measuredAt }) => measuredAt === 'wheel'),
      )}`,
    );
    const off = LOSSES.filter((loss) => !isLossOn(loss, document, model)).map(({ label }) => label.toLowerCase());
    if (off.length > 0)
      advice.push(`A real engine has losses that this model leaves off: ${off.join(', ')}. Switch them on.`);
  }
  const checks = calibration.inputs.flatMap((input) => (limitOf(input) ? (findUnknown(input.name)?.check ?? []) : []));
  if (checks.length > 0)
    advice.push(`An input at its limit may stand in for something else. Check ${[...new Set(checks)].join('; ')}.`);
  const speeds = runs.reduce((sum, { rows }) => sum + rows.length, 0);
  if (speeds > 0 && speeds < FEW_SPEEDS)
    advice.push(`${speeds} speeds settle the curve’s level, but say little of where its peaks lie.`);
  return [...advice, ...mixtureAdvice(document, model)];
}
