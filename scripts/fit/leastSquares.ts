/** The errors as straight lines in the constants, and the constants that make their weighted squares least. */
import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { errorsOf, type Build, type Series } from '../../src/analysis/realEngines/comparisons';
import { compareBuild } from '../../src/analysis/verification/realEngines';
import { rounded } from '../../src/model/arithmetic';
import { FITTED, FITTED_NAMES, type Constants } from '../../src/model/fitted';

/** Of a constant's range: the step for its slopes, and how far from its usual value counts as one expected error. */
const STEP = 0.15;
const SPREAD = 0.4;
/** For slopes. A fixed count keeps the test of settling from adding noise to a difference. */
const QUICK_CYCLES = 5;

/** One weighted error, and its slope in each constant's place within its range. */
export interface Line {
  engine: string;
  error: number;
  slopes: number[];
}

const RANGES = FITTED_NAMES.map((name) => FITTED[name]);
const placeOf = (value: number, k: number): number => (value - RANGES[k].min) / (RANGES[k].max - RANGES[k].min);
const placesOf = (constants: Constants): number[] => FITTED_NAMES.map((name, k) => placeOf(constants[name], k));

function constantsAt(places: number[]): Constants {
  const values = places.map((place, k) => rounded(RANGES[k].min + place * (RANGES[k].max - RANGES[k].min)));
  return Object.fromEntries(FITTED_NAMES.map((name, k) => [name, values[k]])) as Constants;
}

/** A series counts as one measurement however many points it has, since their errors go together. */
function weighted(all: Series[]): number[] {
  return all.flatMap((series) =>
    errorsOf(series).map((error) => error / (series.expectedError * Math.sqrt(series.measured.length))),
  );
}

export function linearise(build: Build, around: Constants, settled: Series[]): Line[] {
  const places = placesOf(around);
  const base = weighted(compareBuild(build, around, QUICK_CYCLES));
  const columns = places.map((place, k) => {
    const step = place > 0.5 ? -STEP : STEP;
    const stepped = weighted(compareBuild(build, constantsAt(places.with(k, place + step)), QUICK_CYCLES));
    return stepped.map((error, row) => (error - base[row]) / step);
  });
  return weighted(settled).map((error, row) => ({
    engine: build.engine,
    error,
    slopes: columns.map((column) => column[row]),
  }));
}

export function bestConstants(lines: Line[], around: Constants): Constants {
  const start = placesOf(around);
  const residual = (places: number[], row: number): number => {
    const k = row - lines.length;
    if (k >= 0) return (places[k] - placeOf(RANGES[k].usual, k)) / SPREAD;
    return lines[row].slopes.reduce((sum, slope, n) => sum + slope * (places[n] - start[n]), lines[row].error);
  };
  const rows = Array.from({ length: lines.length + start.length }, (_, row) => row);
  // The library clips a step at a bound and then stalls, so the bounds are built into the unknowns instead.
  const bounded = (angles: number[]): number[] => angles.map((angle) => Math.sin(angle) ** 2);
  const { parameterValues } = levenbergMarquardt(
    { x: rows, y: rows.map(() => 0) },
    (angles) => (row) => residual(bounded(angles), row),
    {
      initialValues: start.map(() => Math.PI / 4),
      damping: 1,
      gradientDifference: 1e-6,
      maxIterations: 300,
    },
  );
  return constantsAt(bounded(parameterValues));
}
