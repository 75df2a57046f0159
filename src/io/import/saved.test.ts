/** Files in the layouts that people save. Those in cases/imports are made up, after public ones. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DEFAULT_EXAMPLE } from '../../model/examples';
import { resolved } from '../../model/rigs';
import { lines, lobe, range, read, stop, words } from '../../testing/testFiles';
import { readModelFile } from '../modelFile';
import { readImport } from '.';
import { readForModel } from './forModel';
import { topRow } from './series';

const CFM = 0.3048 ** 3 / 60;
const file = (name) => readFileSync(`cases/imports/${name}`);
const kindOf = (name) => name.split('-')[0];
const near = (value, share = 0.002) => ({ asymmetricMatch: (actual) => Math.abs(actual / value - 1) < share });
const cylinder = (angle) => 0.95 + 45 * Math.exp(-(((((angle % 720) + 1065) % 720) - 360) ** 2) / 900);
const trace = (header, scale) =>
  lines(
    header,
    range(-360, 355, 5).map((a) => [a, scale * cylinder(a)]),
  );
const cam = (header, scale) =>
  lines(
    header,
    range(330, 610, 10).map((a) => [a, scale * lobe(a)]),
  );
const peak = (kind, text, options?) => topRow(read(kind, text, options).rows);

test.each([
  ['pressure-atm.csv', {}, 20, 44.4e5],
  ['pressure-volts.csv', { gain: 1e6 }, 20, 44.4e5],
  ['pressure-window.txt', {}, 15, 46.06e5],
  ['pressure-cycle-columns.txt', {}, 20, 44.51e5],
  ['pressure-one-column.txt', {}, 16, 46.096e5],
  ['dyno-lb-in.csv', {}, 7000, 11.6],
  ['dyno-hub-torque.csv', {}, 7000, 205.2],
  ['dyno-anchor-row.csv', {}, 7000, 51.3],
  ['cam-percent.csv', {}, 110, 0.0104],
  ['cam-xyz.in', {}, 460, 0.00897],
  ['cam-from-opening.txt', { valve: 'intake' }, 470, 0.0094],
  ['cam-btdc-atdc.csv', {}, 460, 0.00897],
  ['flow-side-by-side.csv', { valve: 'exhaust' }, 0.0127, 146 * CFM],
  ['flow-int-slash-exh.txt', { valve: 'intake' }, 0.0127, 204 * CFM],
  ['flow-markdown-stages.md', { flowColumn: 'Stage 2' }, 0.0127, 226 * CFM],
  ['flow-json-records.json', {}, 0.008, 163 * CFM],
])('%s peaks where it should', (name, options, x, y) =>
  expect(peak(kindOf(name), file(name), options)).toEqual([x, near(y)]),
);

test.each([
  ['pressure-volts.csv', 'gain'],
  ['pressure-over-time.csv', 'rpm'],
  ['flow-alpha-k.txt', 'valve'],
  ['flow-cd-no-header.txt', 'flowUnit'],
  ['flow-markdown-stages.md', 'flowColumn'],
  ['flow-one-lift.csv', 'The lift never changes'],
])('%s stops at %s', (name, cause) => expect(stop(readImport(kindOf(name), file(name)))).toContain(cause));

test.each([
  ['dyno-hub-torque.csv', /4.099 times .* at a hub/],
  ['pressure-below-zero.csv', /peg it[^]*below zero.*-90 kPa/],
  ['pressure-window.txt', /in the cylinder/],
  ['cam-from-opening.txt', /count from the valve's opening/],
])('%s is explained', (name, text) => expect(words(readImport(kindOf(name), file(name)))).toMatch(text));

test('a model in Shift-JIS has its encoding named', () => {
  expect(readModelFile(file('model-cp932.json'))).toMatchObject({
    problems: [{ message: expect.stringContaining('Shift-JIS') }],
  });
});

describe('units that a header names', () => {
  test.each([
    ['deg,p/atm', 1 / 1.01325],
    ['deg,Pressure (kgf/cm²)', 1 / 0.980665],
    ['deg,p_cyl_torr', 750.06],
    ['deg,p [10⁵ Pa]', 1],
    ['deg,p (0.1 bar)', 10],
    ['deg,Pressure (measured)', 1],
    ['CA,Pc', 1],
  ])('%s is read', (header, scale) => expect(peak('pressure', trace(header, scale))).toEqual([15, near(45.95e5)]));

  test.each([
    ['pressure', trace('deg,Pressure (pieze)', 1), 'pressureUnit'],
    ['pressure', trace('Angle,Pressure\ndeg,ksc', 1), 'pressureUnit'],
    ['pressure', trace('deg,Entropy', 1), 'pressureUnit'],
    ['pressure', trace('deg,pressure_counts', 1000), 'gain'],
    ['pressure', trace('deg,CH1 (V)', 0.1), 'gain'],
    ['flow', 'Hub [mm],µ\n2,0.12\n4,0.22\n6,0.35', 'flowUnit'],
    ['cam', cam('deg,Lift [V]', 1), 'liftUnit'],
    ['cam', cam('deg,Lift', 100 / 9), 'liftUnit'],
    ['cam', cam('deg,Lift (%)', 100 / 9), 'peakLift'],
    ['cam', cam('Angle (mrad),Lift (mm)', 1), 'angleUnit'],
    ['flow', 'Lift (mm),Flow (gpm)\n2,50\n4,100\n6,140', 'flowUnit'],
    ['flow', 'Lift (mm),Zeta\n2,0.05\n4,0.1\n6,0.14', 'flowUnit'],
    ['dyno', 'rpm,Torque (%)\n3000,80\n4000,100\n5000,90', 'outputUnit'],
    ['dyno', 'Speed (Hz),Nm\n3000,80\n4000,100\n5000,90', 'rpmUnit'],
  ])('an unknown one is asked about: %s %#', (kind, text, option) => expect(stop(readImport(kind, text))).toBe(option));

  test.each([
    ['deg,Lift (1/100 mm)', 100],
    ['deg,Lift (in x 1000)', 1000 / 25.4],
    ['Max valve lift: 9 mm\ndeg,Lift', 1 / 9],
    ['Peak lift (in),0.3543\ndeg,Normalised lift', 100 / 9],
  ])('%j is read', (header, scale) => expect(peak('cam', cam(header, scale))).toEqual([470, near(0.009)]));

  test('radians', () => {
    const text = lines(
      'theta (rad),Lift (mm)',
      range(330, 610, 10).map((a) => [(a * Math.PI) / 180, lobe(a)]),
    );
    expect(peak('cam', text)).toEqual([near(470), 0.009]);
  });

  test('names in Shift-JIS and Windows-1251', () => {
    const body = Buffer.from('\n40,3000\n45,4000\n42,5000');
    for (const header of ['8367838b834e284e6d292c89f1935d9094', 'cceeece5edf220cd2aec2ceee1eef0eef2fb']) {
      expect(peak('dyno', Buffer.concat([Buffer.from(header, 'hex'), body]))).toEqual([4000, 45]);
    }
  });
});

describe('coefficients', () => {
  const CD = [
    [0.05, 0.7],
    [0.1, 0.68],
    [0.2, 0.55],
    [0.3, 0.3],
  ];
  const over = (header, x, y) =>
    lines(
      header,
      CD.map(([l, cd]) => [x(l), y(l, cd)]),
    );
  const valve = { valveDiameter: 0.04, valveCount: 2, bore: 0.1 };
  const area = (l, cd) => 2 * cd * Math.PI * 0.04 ** 2 * l;
  test.each([
    [
      over(
        'L/D,Cd',
        (l) => l,
        (_, cd) => cd,
      ),
      {},
    ],
    [
      over(
        'Valve diameter 40 mm\nLift (mm),Discharge coefficient',
        (l) => 40 * l,
        (_, cd) => cd,
      ),
      {},
    ],
    [
      over(
        'L/D,Flow coefficient',
        (l) => l,
        (l, cd) => 4 * l * cd,
      ),
      {},
    ],
    [
      over(
        'Lift (mm),αK',
        (l) => 40 * l,
        (l, cd) => area(l, cd) / (Math.PI * 0.05 ** 2),
      ),
      valve,
    ],
    [
      over(
        'Lift (mm),Effective area (mm²)',
        (l) => 40 * l,
        (l, cd) => 1e6 * area(l, cd),
      ),
      valve,
    ],
  ])('%j gives the Cd on the curtain', (text, options) => {
    expect(read('flow', text, options).cd).toEqual(CD.map((row) => row.map((value) => near(value))));
  });

  test('their flows give them back', () => {
    const { rows } = read(
      'flow',
      over(
        'L/D,Cd',
        (l) => l,
        (_, cd) => cd,
      ),
      valve,
    );
    expect(read('flow', lines('lift_m,flow_m3_s', rows), valve).cd).toEqual(
      CD.map((row) => row.map((value) => near(value))),
    );
  });

  test("one on the piston's area needs the bore, and a Cd that grows from zero is doubted", () => {
    expect(stop(readImport('flow', file('flow-alpha-k.txt'), { valve: 'intake' }))).toBe('bore');
    const reading = readImport('flow', file('flow-cd-no-header.txt'), { flowUnit: 'cd', valveDiameter: 0.03 });
    expect(reading.data.cd.at(-1)).toEqual([0.3, 0.644]);
    expect(words(reading)).toContain('choose Cf');
  });
});

describe('flow sheets', () => {
  const ROWS = [
    ['.100', 61, 43],
    ['.200', 118, 84],
    ['.300', 163, 117],
  ];
  const post = (header, write) => [header, ...ROWS.map((row) => write(...row))].join('\n');
  test.each([
    post('Lift.....Intake.....Exhaust', (l, i, e) => `${l}.....${i}.....${e}`),
    post('Intake\t\t\tExhaust\nLift\tCFM\t\tLift\tCFM', (l, i, e) => `${l}\t${i}\t\t${l}\t${e}`),
    post('Lift---Int---Exh', (l, i, e) => `${l}---${i}---${e}`),
    post('Lift - Intake - Exhaust', (l, i, e) => `${l} - ${i} - ${e}`),
    post('Here are my numbers, flowed 12/05/2020\nLift  Flow (int / exh)', (l, i, e) => `${l}" = ${i} / ${e}`),
    post('> Lift I/E', (l, i, e) => `> ${l}: ${i}/${e}`),
    post('Lift,Int/Exh', (l, i, e) => `${l},${i}/${e}`),
    post('| **Lift** | **Intake** | **Exhaust** |\n|-|-|-|', (l, i, e) => `| **${l}** | ${i} | ${e} |`),
    post(
      '[table][tr][td]Lift[/td][td]Intake[/td][td]Exhaust[/td][/tr]',
      (l, i, e) => `[tr][td]${l}[/td][td]${i}[/td][td]${e}[/td][/tr]`,
    ),
    JSON.stringify({
      head: 'A',
      lift_in: ROWS.map(([l]) => +l),
      intake: ROWS.map(([, i]) => i),
      exhaust: ROWS.map(([, , e]) => e),
    }),
    JSON.stringify(
      { intake: ROWS.map(([l, i]) => ({ lift: +l, cfm: i })), exhaust: ROWS.map(([l, , e]) => ({ lift: +l, cfm: e })) },
      null,
      2,
    ),
  ])('one import sets both valves from %j', (text) => {
    const { engine } = resolved(DEFAULT_EXAMPLE.document);
    const reading = readForModel(text, { kind: 'flow', decisions: {}, valve: 'intake', engine });
    expect(reading.tables?.map(({ side, data }) => [side, topRow(data.rows)]) ?? reading.message).toEqual([
      ['intake', [0.00762, near(163 * CFM)]],
      ['exhaust', [0.00762, near(117 * CFM)]],
    ]);
  });

  test.each(['6975,000 Pa', 'Test pressure: 6975,000 Pa', 'Prüfdruck 6.975 Pa', 'Flow at 6,975.0 Pa'])(
    '%j',
    (title) => {
      expect(read('flow', `${title}\nLift;CFM\n2;50\n4;100\n6;140`).testPressure).toBe(6975);
    },
  );

  test('rows that were not measured are left out', () => {
    expect(read('flow', 'Lift,CFM\n2,50\n4,100\n6,140\n8,0\n10,0').rows).toHaveLength(3);
  });

  test('a test pressure that cannot be is asked about', () => {
    expect(stop(readImport('flow', 'Test pressure 6975 kPa\nLift,CFM\n2,50\n4,100\n6,140'))).toBe('testPressure');
  });
});

test('an empty column is named, or passed over if another will do', () => {
  expect(stop(readImport('dyno', 'rpm,Torque\n3000,\n4000,\n5000,'))).toMatch(/column 2, "Torque": it is empty/);
  expect(stop(readImport('dyno', 'rpm,Torque\n,40\n,45\n,42'))).toMatch(/column 1, "rpm": it is empty/);
  expect(peak('dyno', 'rpm,hp,Nm\n3000,,40\n4000,,45\n5000,,42')).toEqual([4000, 45]);
});

test('an exhaust lobe from a degree wheel, with the marks in a column of their own', () => {
  const mark = (a) =>
    a < 180 ? [180 - a, 'BBDC'] : a < 270 ? [a - 180, 'ABDC'] : a < 360 ? [360 - a, 'BTDC'] : [a - 360, 'ATDC'];
  const { rows, valve } = read(
    'cam',
    lines(
      'Angle,From,Lift',
      range(110, 390, 10).map((a) => [...mark(a), lobe(a, 250)]),
    ),
  );
  expect([valve, topRow(rows), rows.length]).toEqual(['exhaust', [250, 0.009], 29]);
});

describe('dyno sheets', () => {
  test('air, fuel, mixture and weather come with the torque', () => {
    const text =
      'Baro: 29.50 inHg,Air temp: 77 F\nRPM,Torque (Nm),Air flow (kg/h),Fuel (lb/hr),BSFC (lb/hp-hr),AFR,Oil temp (C)\n' +
      '1,0,0,0,0,0,90\n3000,100,180,30,0.5,13.23,90\n4000,110,252,,0.5,12.5,91\n5000,105,288,50,0.52,11.76,92';
    expect(read('dyno', text)).toMatchObject({
      airFlow: [
        [3000, 0.05],
        [4000, 0.07],
        [5000, 0.08],
      ],
      fuelFlow: [
        [3000, near(0.00378)],
        [5000, near(0.0063)],
      ],
      lambda: [
        [3000, 0.9],
        [4000, near(0.85)],
        [5000, 0.8],
      ],
      ambientPressure: near(99_898),
      ambientTemperature: 298.15,
    });
  });

  test('torque that disagrees with the power is told', () => {
    const sheet = (factor) =>
      lines(
        'rpm,Torque (Nm),Power (kW)',
        [3000, 4000, 5000].map((rpm) => [rpm, (factor * rpm) / 40, rpm ** 2 / 40 / 9549.3]),
      );
    expect(words(readImport('dyno', sheet(1)))).not.toContain('contradicts');
    expect(words(readImport('dyno', sheet(1.15)))).toContain('contradicts itself');
    expect(words(readImport('dyno', sheet(4.1).replace(' (kW)', '')))).toContain('No unit of power');
    expect(stop(readImport('dyno', sheet(0.4)))).toBe('outputColumn');
  });
});

describe('pressure records', () => {
  const ANGLES = range(-360, 358, 2);
  const SIZES = [0.9, 1, 1.1];
  const CYCLE = range(0, 718, 2).map((angle) => [angle, near(1e5 * cylinder(angle))]);
  test.each([
    lines(
      'CA,Cycle 1,Cycle 2,Cycle 3,Volume',
      ANGLES.map((a) => [a, ...SIZES.map((k) => k * cylinder(a)), 2 - Math.cos(a / 57.3)]),
    ),
    lines(
      'CA,1,2,3',
      ANGLES.map((a) => [a, ...SIZES.map((k) => k * cylinder(a))]),
    ),
    lines(
      ANGLES.join(),
      SIZES.map((k) => ANGLES.map((a) => k * cylinder(a))),
    ),
    SIZES.map((k, n) =>
      lines(
        `Cycle ${n + 1}\ndeg,bar`,
        ANGLES.map((a) => [a, k * cylinder(a)]),
      ),
    ).join('\n'),
  ])('cycles are averaged, layout %#', (text) => expect(read('pressure', text).rows).toEqual(CYCLE));

  test('cylinders are not taken for cycles', () => {
    expect(
      stop(
        readImport(
          'pressure',
          lines(
            'CA,Cyl 1,Cyl 2,Cyl 3',
            ANGLES.map((a) => [a, ...SIZES.map((k) => k * cylinder(a))]),
          ),
        ),
      ),
    ).toBe('pressureColumn');
  });

  test('cycles with no angles', () => {
    const angles = range(0, 719.5, 0.5);
    expect(
      peak(
        'pressure',
        lines(
          '',
          angles.map((a) => SIZES.map((k) => k * cylinder(a))),
        ),
      ),
    ).toEqual([15, near(45.95e5)]);
    expect(
      peak(
        'pressure',
        lines(
          'Sample,bar',
          range(0, 4319, 1).map((n) => [n, cylinder(n / 2 - 360)]),
        ),
      ),
    ).toEqual([15, near(45.95e5)]);
  });

  test('a record by time is smooth at its speed, and doubted at another', () => {
    const text = lines(
      'Time (s),p (bar)',
      range(0, 0.5, 1e-4).map((t) => [t, cylinder(6 * 1730 * t - 360)]),
    );
    for (const [angle, pressure] of read('pressure', text, { rpm: 1730 }).rows)
      expect(pressure).toEqual(near(1e5 * cylinder(angle), 0.005));
    expect(readImport('pressure', text).message).toContain('1730 rpm');
    expect(words(readImport('pressure', text, { rpm: 1800, zero: 360 }))).toContain('do not line up');
    expect(peak('pressure', file('pressure-over-time.csv'), { rpm: 1500 })[1]).toEqual(near(44.4e5, 0.01));
  });

  test('a drifted trace is pegged', () => {
    const text = lines(
      'deg,p (bar abs)',
      ANGLES.map((a) => [a, cylinder(a) - 3]),
    );
    expect(stop(readImport('pressure', text))).toBe('peg');
    expect(read('pressure', text, { peg: 95_000 }).rows).toEqual(CYCLE);
  });

  test('a record past the limit of lines reads as a short one does', () => {
    const cycle = lines(
      '',
      ANGLES.map((a) => [a, cylinder(a)]),
      ';',
    )
      .replaceAll('.', ',')
      .replaceAll('\n', '\r\n');
    const header = 'Messung 7\r\nKW;Druck [bar]\r\n';
    const shares = [];
    const reading = readImport('pressure', Buffer.from(`${header}${cycle.repeat(700)}Ende\r\n`), {}, {}, (share) =>
      shares.push(share),
    );
    expect(reading.data).toEqual(read('pressure', header + cycle));
    expect(words(reading)).toContain('line 252003 has "Ende"');
    expect([shares[0] < 1, shares.at(-1)]).toEqual([true, 1]);
  });
});
