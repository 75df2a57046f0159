/** Real engines from their sheets or dimensions, with the one set of defaults that was fitted to them all. */
import { mean } from '../../model/arithmetic';
import { FITTED_VALUES } from '../../model/fitted';
import { resolved } from '../../model/rigs';
import { type Build, BUILDS, errorsOf, type Series } from '../realEngines/comparisons';
import { runEngine } from '../run/runModel';
import { rms } from '../signal';
import { atMost, between, type Check, within } from './check';
import { DATA_SETS, TCC3 } from './measurements';
import type { ReferenceCase } from './referenceCase';

/** Without `cycles`, each speed runs until it settles. */
export function compareBuild(build: Build, constants = FITTED_VALUES, cycles?: number): Series[] {
  const document = build.document(constants);
  return build.compare(build.speeds.map((rpm) => runEngine(resolved(document, { rpm }), { cycles })));
}

function rmsCheck(build: Build, series: Series, most: number): Check {
  return atMost(`${build.name}: ${series.label.toLowerCase()}, RMS error`, series.unit, rms(errorsOf(series)), most);
}

function worstError(series: Series): number {
  return Math.max(...errorsOf(series).map(Math.abs));
}

function nissanChecks(): Check[] {
  const [[short], [long, port]] = [BUILDS.nissan290, BUILDS.nissan390].map((build) => compareBuild(build));
  return [
    rmsCheck(BUILDS.nissan290, short, 6),
    rmsCheck(BUILDS.nissan390, long, 6),
    rmsCheck(BUILDS.nissan390, port, 10),
  ];
}

function volkswagenChecks(): Check[] {
  const [torque, fuel, exhaust] = compareBuild(BUILDS.vw);
  const peakOf = (values: number[]): number => BUILDS.vw.speeds[values.indexOf(Math.max(...values))];
  return [
    rmsCheck(BUILDS.vw, torque, 6),
    rmsCheck(BUILDS.vw, fuel, 6),
    atMost('Exhaust temperature, largest error', 'K', worstError(exhaust), 80),
    within('Speed of peak torque', 'rpm', peakOf(torque.computed), peakOf(torque.measured), 250),
  ];
}

function ratedChecks(): Check[] {
  const checks = [BUILDS.ls3, BUILDS.ford, BUILDS.b16, BUILDS.gx200].flatMap((build) =>
    compareBuild(build).map((series) =>
      within(`${build.name}: error of ${series.label.toLowerCase()}`, '%', errorsOf(series)[0], 0, 12),
    ),
  );
  return [...checks, within('Mean error', '%', mean(checks.map(({ computed }) => computed)), 0, 4)];
}

function researchCylinderChecks(): Check[] {
  const [airFlow, peak, imep, decay] = compareBuild(BUILDS.tcc3);
  const error = (series: Series, most: number): Check =>
    within(`${series.label}, error`, '%', errorsOf(series)[0], 0, most);
  const { slowestDecay, fastestDecay } = TCC3.ringing;
  return [
    error(airFlow, 5),
    error(peak, 5),
    error(imep, 25),
    between(decay.label, 's⁻¹', decay.computed[0], slowestDecay, fastestDecay),
  ];
}

export const REAL_ENGINE_CASES: ReferenceCase[] = [
  {
    id: 'nissan',
    kind: 'fitted',
    data: DATA_SETS.williams,
    title: 'Nissan 2.4 from its sheet, with two inlet lengths',
    source: 'Measured on a dyno by P. Williams',
    run: nissanChecks,
  },
  {
    id: 'vw',
    kind: 'fitted',
    data: DATA_SETS.williams,
    title: 'VW 1.6 from its sheet',
    source: 'Measured on a dyno by P. Williams',
    run: volkswagenChecks,
  },
  {
    id: 'rated',
    kind: 'fitted',
    data: DATA_SETS.ratings,
    title: 'Four production engines from their sheets',
    source: 'Their makers’ ratings of peak torque and power',
    run: ratedChecks,
  },
  {
    id: 'tcc3',
    kind: 'fitted',
    data: DATA_SETS.tcc3,
    title: 'TCC-III, motored at 800 rpm',
    source: 'Measured at the University of Michigan (Schiffmann and others)',
    run: researchCylinderChecks,
  },
];
