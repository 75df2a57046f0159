/** `npm run validate`: reruns every comparison, and rewrites the tables and plots of docs/validation.md. */
import motoredSingle from '../../cases/motored-single.json';
import { BUILDS, type Series } from '../../src/analysis/realEngines/comparisons';
import { runEngine } from '../../src/analysis/run/runModel';
import { REFERENCE_CASES } from '../../src/analysis/verification';
import {
  dynoCurve,
  type DynoPoint,
  MEASURED_TORQUE,
  powerError,
  torquePeaks,
} from '../../src/analysis/verification/dyno';
import { junctionErrors } from '../../src/analysis/verification/junctions';
import { CBR600RR, JUNCTIONS, OPENWAM, TCC3 } from '../../src/analysis/verification/measurements';
import { compareBuild } from '../../src/analysis/verification/realEngines';
import { judge, tally } from '../../src/analysis/verification/verdict';
import { example, resolved } from '../../src/model/rigs';
import type { Model } from '../../src/model/types';
import { markdownTable, rewriteBlocks } from '../markdown';
import { caseBlocks } from './cases';
import { type Comparison, drawPlots } from './plots';

type Points = [x: number[], y: number[]];

function compare(
  file: string,
  title: string,
  axes: [string, string],
  source: string,
  reference: Points,
  computed: Points,
): Comparison {
  const pair = {
    reference: { name: source, x: reference[0], y: reference[1] },
    computed: { name: 'Breathing Lab', x: computed[0], y: computed[1] },
  };
  return { file, title, xTitle: axes[0], yTitle: axes[1], pairs: [pair] };
}

const range = (from: number, step: number, length: number): number[] =>
  Array.from({ length }, (_, k) => from + k * step);
const kilo = (values: number[]): number[] => values.map((value) => value / 1e3);

const dyno = dynoCurve();
const overSpeed = (name: keyof DynoPoint): Points => [dyno.map(({ rpm }) => rpm), dyno.map((point) => point[name])];
const tcc3 = runEngine(example('tcc3'));
const tcc3Angles = range(-120, 1, 241);
const speeds = range(2000, 125, 49);
const tees = JUNCTIONS.map((tee) => ({ ...tee, errors: junctionErrors(tee) }));
const RPM = 'Engine speed (rpm)';
const ANGLE = 'Crank angle from firing TDC (°)';

const teePlots = ['dividing', 'joining'].flatMap((flow) =>
  ['straight', 'branch'].map((leg): Comparison => ({
    file: `tee-${flow}-${leg}`,
    title: `The ${leg} leg, ${flow} flow`,
    xTitle: 'The leg’s share of the flow',
    yTitle: 'Loss coefficient K',
    pairs: tees
      .filter((tee) => tee.flow === flow && tee.leg === leg)
      .map(({ angle, areaRatio, shares, losses, errors }) => ({
        reference: { name: `${angle}°, 1:${areaRatio}`, x: shares, y: losses },
        computed: { name: '', x: shares, y: losses.map((loss, k) => loss + errors[k]) },
      })),
  })),
);

function measuredPlot(file: string, title: string, axes: [string, string], x: number[], series: Series): Comparison {
  return compare(file, title, axes, 'Measured', [x, series.measured], [x, series.computed]);
}

const { nissan290, nissan390, vw } = BUILDS;
const [[shortInlets], [longInlets, nissanPort], [vwTorque]] = [nissan290, nissan390, vw].map((build) =>
  compareBuild(build),
);
const TORQUE = 'Torque (N·m)';

await drawPlots('docs/validation', [
  measuredPlot('nissan-290', nissan290.name, [RPM, TORQUE], nissan290.speeds, shortInlets),
  measuredPlot('nissan-390', nissan390.name, [RPM, TORQUE], nissan390.speeds, longInlets),
  measuredPlot('nissan-port', 'Its intake port', [ANGLE, 'Pressure (kPa)'], range(0, 5, 144), nissanPort),
  measuredPlot('vw', vw.name, [RPM, TORQUE], vw.speeds, vwTorque),
  compare(
    'cbr-torque',
    'CBR600RR torque',
    [RPM, 'Wheel torque (N·m)'],
    'Measured',
    [CBR600RR.rpm, MEASURED_TORQUE],
    overSpeed('torque'),
  ),
  compare(
    'cbr-power',
    'CBR600RR power',
    [RPM, 'Wheel power (kW)'],
    'Measured',
    [CBR600RR.rpm, CBR600RR.wheelPower],
    overSpeed('power'),
  ),
  compare(
    'cbr-plenum',
    'CBR600RR plenum',
    [RPM, 'Mean pressure (kPa)'],
    'Logged',
    [CBR600RR.rpm, CBR600RR.plenumPressure],
    overSpeed('plenumPressure'),
  ),
  compare(
    'tcc3',
    'TCC-III cylinder',
    [ANGLE, 'Pressure (kPa)'],
    'Measured',
    [range(-120, 10, 25), TCC3.cylinderPressure],
    [tcc3Angles, kilo(tcc3Angles.map((angle) => tcc3.probes.cylinder.pressure.at(angle) ?? NaN))],
  ),
  compare(
    'openwam-filling',
    'Motored single',
    [RPM, 'Volumetric efficiency'],
    'OpenWAM',
    [OPENWAM.rpm, OPENWAM.volumetricEfficiency],
    [speeds, speeds.map((rpm) => runEngine(resolved(motoredSingle, { rpm })).volumetricEfficiency)],
  ),
  compare(
    'openwam-port',
    'Its intake port at 3000 rpm',
    [ANGLE, 'Pressure (kPa)'],
    'OpenWAM',
    [range(0, 10, 72), kilo(OPENWAM.intakePortPressure)],
    [range(0, 1, 720), kilo(runEngine(resolved(motoredSingle)).probes.intakePort.pressure)],
  ),
  ...teePlots,
]);

function dynoRow(label: string, curve: DynoPoint[]): string[] {
  const peaks = torquePeaks(curve).map((rpm) => (Number.isNaN(rpm) ? 'none' : String(10 * Math.round(rpm / 10))));
  return [label, powerError(curve).toFixed(2), ...peaks];
}

const halvedCells = (model: Model): Model => ({ ...model, solver: { cellSize: model.solver.cellSize / 2 } });
const longerPorts = (model: Model): Model => ({
  ...model,
  pipes: model.pipes.map((pipe) =>
    pipe.id.startsWith('runner') ? { ...pipe, length: Number(pipe.length) + 0.016 } : pipe,
  ),
});

const cases = REFERENCE_CASES.map((reference) => ({ ...reference, ...judge(reference.run(), reference.knownGaps) }));

await rewriteBlocks('docs/validation.md', {
  dyno: markdownTable(
    ['Model', 'Power error (kW RMS)', 'Peak near 6000 rpm', 'Peak near 8500 rpm'],
    [
      dynoRow('The example', dyno),
      dynoRow('On cells half the size', dynoCurve(halvedCells)),
      dynoRow('With intake ports 16 mm longer', dynoCurve(longerPorts)),
    ],
  ),
  ...caseBlocks(cases),
});

console.log(tally(cases.map(({ state }) => state)));
for (const { title, failures } of cases) {
  for (const failure of failures) console.error(`${title}: ${failure}`);
  if (failures.length > 0) process.exitCode = 1;
}
