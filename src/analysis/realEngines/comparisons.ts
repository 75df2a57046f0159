/** Each real engine beside what it was measured to do. The fit and the reference cases both read these. */
import { mean } from '../../model/arithmetic';
import type { Constants } from '../../model/fitted';
import { buildEngine } from '../../model/form/buildEngine';
import { readSheet, type Sheet } from '../../model/form/sheet';
import { describeProblems } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import type { EngineResult } from '../run/runModel';
import { ringing } from '../signal';
import { CBR600RR, TCC3 } from '../verification/measurements';
import { cbr600rr, tcc3 } from './drawn';
import { RATED_ENGINES, type RatedEngine } from './rated';
import { NISSAN_290, NISSAN_390, VW } from './williams';

export interface Series {
  label: string;
  /** Of the errors. With `%` they are shares of the measured values. */
  unit: '%' | 'kPa' | 'K' | 'kW' | 's⁻¹';
  computed: number[];
  measured: number[];
  /** The RMS error that the measurement and the unknown inputs alone would explain. It weights the fit. */
  expectedError: number;
}

export interface Build {
  name: string;
  /** Builds of one engine are left out of a fit together. */
  engine: string;
  document(constants: Constants): ModelDocument;
  speeds: number[];
  compare(results: EngineResult[]): Series[];
}

export function errorsOf({ unit, computed, measured }: Series): number[] {
  return computed.map((value, k) => (unit === '%' ? 100 * (value / measured[k] - 1) : value - measured[k]));
}

export function fromSheet(sheet: Sheet, constants: Constants): ModelDocument {
  const answers = readSheet(sheet);
  const document = answers.ok ? buildEngine(answers.value.answers, constants) : answers;
  if (!document.ok) throw new Error(describeProblems(document.problems));
  return document.value;
}

function series(
  label: string,
  unit: Series['unit'],
  computed: number[],
  measured: number[],
  expectedError: number,
): Series {
  return { label, unit, computed, measured, expectedError };
}

const torques = (results: EngineResult[]): number[] => results.map(({ torque }) => torque);

function nissan({ sheet, rpm, torque, portPressure }: typeof NISSAN_290 & { portPressure?: number[] }): Build {
  return {
    name: sheet.name,
    engine: 'Nissan 2.4',
    document: (constants) => fromSheet(sheet, constants),
    speeds: rpm,
    compare(results: EngineResult[]): Series[] {
      const trace = results[rpm.length - 1].probes.intakePort.pressure.filter((_, degree) => degree % 5 === 0);
      const port =
        portPressure &&
        series(
          'Port pressure',
          'kPa',
          trace.map((pressure) => pressure / 1e3),
          portPressure,
          6,
        );
      return [series('Torque', '%', torques(results), torque, 3), ...(port ? [port] : [])];
    },
  };
}

/** The exhaust's temperature is read where its back pressure is: just after the collector. */
const VOLKSWAGEN: Build = {
  name: VW.sheet.name,
  engine: 'VW 1.6',
  document: (constants) => ({
    ...fromSheet(VW.sheet, constants),
    probes: [{ id: 'collector', pipe: 'tailpipe', at: 0.1 }],
  }),
  speeds: VW.rpm,
  compare: (results) => [
    series('Torque', '%', torques(results), VW.torque, 2),
    series(
      'Fuel flow',
      '%',
      results.map(({ fuelFlow = NaN }) => 3600 * fuelFlow),
      VW.fuelFlow,
      3,
    ),
    series(
      'Exhaust temperature',
      'K',
      results.map(({ probes }) => mean(probes.collector.temperature)),
      VW.exhaustTemperature,
      40,
    ),
  ],
};

/** Of the rated speed. With unknown pipes the torque may peak anywhere among these. */
const RATED_SHARES = [0.5, 0.6, 0.7, 0.8, 0.9, 1];

function rated({ sheet, torque, power, powerRpm }: RatedEngine): Build {
  return {
    name: sheet.name!,
    engine: sheet.name!,
    document: (constants) => fromSheet(sheet, constants),
    speeds: RATED_SHARES.map((share) => Math.round(share * powerRpm)),
    compare: (results) => [
      series('Peak torque', '%', [Math.max(...torques(results))], [torque], 8),
      series('Rated power', '%', [results[results.length - 1].power], [power], 8),
    ],
  };
}

/** Wheel power over brake power. It is chosen, from the 0.85 to 0.94 that the team gives. */
export const DRIVELINE_EFFICIENCY = 0.92;

const FORMULA_STUDENT: Build = {
  name: 'Honda CBR600RR',
  engine: 'Honda CBR600RR',
  document: cbr600rr,
  speeds: CBR600RR.rpm,
  compare: (results) => [
    series(
      'Wheel power',
      'kW',
      results.map(({ power }) => (DRIVELINE_EFFICIENCY * power) / 1e3),
      CBR600RR.wheelPower,
      2,
    ),
    series(
      'Plenum pressure',
      'kPa',
      CBR600RR.plenumPressure.map((_, k) => mean(results[k].probes.plenum.pressure) / 1e3),
      CBR600RR.plenumPressure,
      2,
    ),
  ],
};

/** At the exhaust port, from 27° after its valve shuts until late in compression. */
function ringingDecay({ probes }: EngineResult): number {
  const { time, pressure } = probes.exhaustPort;
  const whileShut = pressure.slice(400, 700);
  return ringing(time.slice(400, 700), whileShut, mean(whileShut)).decay;
}

const RESEARCH_CYLINDER: Build = {
  name: 'TCC-III, motored',
  engine: 'TCC-III',
  document: tcc3,
  speeds: [800],
  compare: ([result]) => [
    series('Air flow', '%', [result.airFlow], [TCC3.airFlow], 5),
    series('Peak pressure', '%', [result.peakPressure], [TCC3.peakPressure], 5),
    series('Gross IMEP', '%', [result.grossImep], [TCC3.grossImep], 10),
    series(
      'Decay of the ringing',
      's⁻¹',
      [ringingDecay(result)],
      [mean([TCC3.ringing.slowestDecay, TCC3.ringing.fastestDecay])],
      2,
    ),
  ],
};

export const BUILDS = {
  nissan290: nissan(NISSAN_290),
  nissan390: nissan(NISSAN_390),
  vw: VOLKSWAGEN,
  ls3: rated(RATED_ENGINES.ls3),
  ford: rated(RATED_ENGINES['ford-302']),
  b16: rated(RATED_ENGINES.b16a2),
  gx200: rated(RATED_ENGINES.gx200),
  cbr600rr: FORMULA_STUDENT,
  tcc3: RESEARCH_CYLINDER,
};
