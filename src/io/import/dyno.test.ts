import { describe, expect, test } from 'vitest';
import { lines, range, read, stop, words } from '../../testing/testFiles';
import { readImport } from '.';

const torque = (rpm: number) => 300 - ((rpm - 5000) / 300) ** 2;
const SPEEDS = range(2500, 7500, 500);
const CURVE = SPEEDS.map((rpm) => [rpm, expect.closeTo(torque(rpm), 2)]);
const COLUMNS: Record<string, (rpm: number) => number> = {
  rpm: (rpm) => rpm,
  krpm: (rpm) => rpm / 1000,
  mph: (rpm) => rpm / 61,
  Nm: torque,
  lbft: (rpm) => torque(rpm) / 1.355818,
  kgfm: (rpm) => torque(rpm) / 9.80665,
  raw: (rpm) => 0.7 * torque(rpm),
  kW: (rpm) => (torque(rpm) * rpm) / 9549.297,
  hp: (rpm) => (torque(rpm) * rpm) / 7120.909,
  PS: (rpm) => (torque(rpm) * rpm) / 7023.496,
};
const sheet = (header: string, columns: string) =>
  lines(
    header,
    SPEEDS.map((rpm) => columns.split(' ').map((name) => COLUMNS[name](rpm))),
  );

describe('tables', () => {
  test.each([
    ['rpm,brake_power_kW,brake_torque_Nm', 'rpm kW Nm'],
    ['RPM,Torque (ft-lbs)', 'rpm lbft'],
    ['RPM,WHP', 'rpm hp'],
    ['Drehzahl [1/min],Leistung [PS]', 'rpm PS'],
    ['Régime (tr/min),Couple (mkg)', 'rpm kgfm'],
    ['EngSpd,STPTrq,STPPwr\nRPM,Clb-ft,CHp', 'rpm lbft hp'],
    ['Speed (mph),RPM x1000,Power,Torque', 'mph krpm hp lbft'],
    ['rpm,Torque,Power', 'rpm Nm kW'],
    ['rpm,Torque,Power', 'rpm Nm PS'],
    ['rpm,Torque,Power', 'rpm lbft kW'],
    ['rpm,Torque (Nm),Power (hp)', 'rpm lbft hp'],
    ['rpm,Torque (Nm),Torque (lb-ft)', 'rpm Nm lbft'],
    ['rpm,Observed torque Nm,Corrected torque Nm', 'rpm raw Nm'],
    ['', 'rpm hp lbft'],
    ['', 'Nm kW rpm'],
  ])('%j over %s', (header, columns) => expect(read('dyno', sheet(header, columns)).rows).toEqual(CURVE));

  test('a lone column with no unit is asked about', () => {
    expect(stop(readImport('dyno', sheet('rpm,torque', 'rpm lbft')))).toBe('outputUnit');
    expect(read('dyno', sheet('', 'rpm hp'), { outputUnit: 'HP' }).rows).toEqual(CURVE);
    expect(stop(readImport('dyno', sheet('', 'rpm hp'), { outputUnit: 'horses' }))).toBe('outputUnit');
  });

  test('two runs side by side are asked about', () => {
    const file = lines(
      'rpm,Before (Nm),After (Nm)',
      SPEEDS.map((rpm) => [rpm, 0.95 * torque(rpm), torque(rpm)]),
    );
    expect(stop(readImport('dyno', file))).toBe('outputColumn');
    expect(read('dyno', file, { outputColumn: 'after (nm)' }).rows).toEqual(CURVE);
  });
});

test('a Dynojet log keeps the corrected pull, without the lift-off or the coast', () => {
  const header =
    'Time, (CPU) Engine RPM, (CPU) Power (uncorrected), (CPU) Power, (CPU) Speed, (CPU) Torque Drum 1, (CPU) Torque (uncorrected), (CPU) Torque, ';
  const pull = range(2500, 7500, 25).map((rpm) => [rpm, 1]);
  const liftOff = [[7520, 0.9], [7535, 0.5], [7540, 0.1], ...range(7530, 6000, -30).map((rpm) => [rpm, -0.2])];
  const rows = [...pull, ...liftOff].map(([rpm, load], row) => {
    const [hp, lbft] = [load * COLUMNS.hp(rpm), load * COLUMNS.lbft(rpm)];
    return [0.1 + row / 20, rpm / 1000, 0.8 * hp, hp, rpm / 67, 0.5 * lbft, 0.8 * lbft, lbft, ''];
  });
  const reading = readImport('dyno', lines(`${header}\n0, , , , , , , , \n0.05, 2.48, , , 37, , , , `, rows, ', '));
  expect(reading.ok && reading.data.rows).toEqual(pull.map(([rpm]) => [rpm, expect.closeTo(torque(rpm), 2)]));
  expect(words(reading)).toMatch(/lb·ft: torque × rpm \/ power is 5252/);
});
