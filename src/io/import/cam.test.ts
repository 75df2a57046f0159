import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_EXAMPLE } from '../../model/examples';
import { restoreDocument } from '../../model/restore';
import { liftMiss, lines, lobe, range, read, stop, words } from '../../testing/testFiles';
import { encodeLink } from '../link';
import { readImport } from '.';
import { compactLobe, withImportedLobe } from './apply';
import type { ImportOptions } from './options';

const CYCLE = range(0, 720, 1);
const table = (header: string, angles: number[], lift: (angle: number) => number) =>
  lines(
    header,
    angles.map((angle) => [angle, lift(angle)]),
  );
const miss = (file: string, expected = (angle: number) => lobe(angle), options?: ImportOptions) =>
  liftMiss(read('cam', file, options).rows, expected);

describe('units', () => {
  test.each([
    ['', 1e-3],
    ['', 1],
    ['', 1 / 25.4],
    ['', 1000 / 25.4],
    ['', 1000],
    ['deg,Lift (cm)', 0.1],
    ['deg,Lift in mm', 1],
    ['# time [CAD], lift [m]', 1],
    ['deg,lift (mm)', 1e-3],
  ])('header %j, values times %f', (header, factor) => {
    expect(miss(table(header, CYCLE, (angle) => factor * lobe(angle)))).toBeLessThan(0.001);
  });

  test('a lobe of height 1 has no unit to guess', () => {
    expect(
      stop(
        readImport(
          'cam',
          table('', CYCLE, (angle) => lobe(angle) / 9),
        ),
      ),
    ).toBe('liftUnit');
  });

  test.each(['Cam angle,Lift', 'NW [°],Hub', 'deg,mm', ''])('cam degrees under %j', (header) => {
    expect(miss(table(header, range(0, 359.5, 0.5), (angle) => lobe(2 * angle)))).toBeLessThan(0.001);
  });

  test('a wide lobe within one turn is in crank degrees, whatever the header says', () => {
    expect(
      miss(
        table('Cam angle,Lift', range(100, 360, 1), (a) => lobe(a, 230)),
        (a) => lobe(a, 230),
      ),
    ).toBeLessThan(0.001);
  });

  test('a width that suits both is asked about', () => {
    const file = table('', range(0, 360, 1), (angle) => lobe(1.4 * angle, 250));
    expect(stop(readImport('cam', file))).toBe('degrees');
    expect(miss(file, (angle) => lobe(0.7 * angle, 250), { degrees: 'cam' })).toBeLessThan(0.001);
  });

  test('lifts alone', () => {
    expect(
      miss(
        lines(
          '',
          range(0, 719, 1).map((angle) => [lobe(angle)]),
        ),
      ),
    ).toBeLessThan(0.001);
    expect(
      stop(
        readImport(
          'cam',
          lines(
            '',
            range(0, 720, 5).map((angle) => [lobe(angle)]),
          ),
        ),
      ),
    ).toBe('angleStep');
  });
});

describe('placing', () => {
  test('any lobe, from any start, in uneven steps, keeps its angles', () => {
    const steps = fc.array(fc.constantFrom(0.5, 1, 2), { minLength: 1, maxLength: 5 });
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 719 }),
        fc.integer({ min: -360, max: 700 }),
        steps,
        fc.boolean(),
        fc.boolean(),
        (centre, start, sizes, wraps, isLobeOnly) => {
          const angles = [isLobeOnly ? centre - 130 : start];
          while (angles.at(-1)! < angles[0] + (isLobeOnly ? 260 : 718))
            angles.push(angles.at(-1)! + sizes[angles.length % sizes.length]);
          const file = table(
            'Crank,Lift',
            angles.map((angle) => (wraps ? (angle + 720) % 720 : angle)),
            (angle) => lobe(angle, centre),
          );
          expect(miss(file, (angle) => lobe(angle, centre))).toBeLessThan(0.003);
        },
      ),
      { seed: 1, numRuns: 40 },
    );
  });

  test('a degree wheel that starts again at 360', () => {
    expect(
      miss(
        lines(
          '',
          range(340, 600, 1).map((angle) => [angle % 360, lobe(angle)]),
        ),
      ),
    ).toBeLessThan(0.001);
  });

  test('angles from overlap TDC are moved only for a known valve', () => {
    const file = table('', range(-30, 250, 1), (angle) => lobe(angle, 110));
    expect(read('cam', file).rows[0]).toEqual([-30, 0]);
    expect(miss(file, (angle) => lobe(angle, 470), { valve: 'intake' })).toBeLessThan(0.001);
  });

  test('by centreline or zero angle', () => {
    const file = table('', range(-140, 140, 1), (angle) => lobe(angle, 0));
    expect(miss(file, (angle) => lobe(angle, 464), { valve: 'intake', centreline: 104 })).toBeLessThan(0.001);
    expect(miss(file, (angle) => lobe(angle, 246), { valve: 'exhaust', centreline: 114 })).toBeLessThan(0.001);
    expect(miss(file, (angle) => lobe(angle, 700), { zero: 700 })).toBeLessThan(0.001);
    expect(words(readImport('cam', file, { valve: 'exhaust' }, { centreline: 107 }))).toContain('moved to 107° before');
    expect(stop(readImport('cam', file, { centreline: 104 }))).toBe('valve');
  });

  test.each([
    lines(
      'Angle,Exhaust lift,Intake lift',
      CYCLE.map((angle) => [angle, lobe(angle, 250), lobe(angle)]),
    ),
    lines(
      'Exhaust,,Intake,\nAngle,Lift,Angle,Lift',
      range(0, 280, 1).map((a) => [110 + a, lobe(110 + a, 250), 330 + a, lobe(330 + a)]),
    ),
    `${table('Exhaust\nAngle,Lift', CYCLE, (angle) => lobe(angle, 250))}\n${table('Intake\nAngle,Lift', CYCLE, lobe)}`,
  ])('a file with both valves, layout %#', (file) => {
    expect(stop(readImport('cam', file))).toBe('valve');
    expect(miss(file, (angle) => lobe(angle, 250), { valve: 'exhaust' })).toBeLessThan(0.001);
    expect(miss(file, (angle) => lobe(angle, 470), { valve: 'intake' })).toBeLessThan(0.001);
  });
});

describe('cleaning', () => {
  test.each([-0.03, 0.2, 16])('a noisy base circle at %f mm', (level) => {
    const noise = (angle: number) => 0.01 * Math.sin(angle * 12.9898) - (angle < 20 ? 0.5 : 0);
    const { rows } = read(
      'cam',
      table('deg,mm', CYCLE, (angle) => lobe(angle) + level + noise(angle)),
    );
    expect(liftMiss(rows, (angle) => lobe(angle))).toBeLessThan(0.025);
    expect(rows.filter(([angle]) => Math.abs(angle - 470) > 135).every(([, lift]) => lift === 0)).toBe(true);
  });

  test('a table that stops on its ramps still shuts', () => {
    expect(miss(table('', range(346, 594, 2), lobe))).toBeLessThan(0.025);
    expect(read('cam', table('', range(346, 594, 2), lobe)).rows[0]).toEqual([344, 0]);
  });

  test('fine steps on the ramps and coarse ones between', () => {
    const angles = [...range(90, 100, 1), 130, 170, 220, 270, 310, ...range(340, 350, 1)];
    expect(
      read(
        'cam',
        table('', angles, (angle) => lobe(angle, 220)),
      ).rows,
    ).toContainEqual([220, 0.009]);
  });

  test('lift as a negative coordinate', () => {
    expect(
      miss(
        lines(
          'crank x y z',
          CYCLE.map((angle) => [angle, 0, 0, -lobe(angle) / 1000]),
          ' ',
        ),
      ),
    ).toBeLessThan(0.001);
  });

  test('a second, small lobe is kept', () => {
    const lift = (angle: number) => lobe(angle) + 0.1 * lobe(angle, 150);
    expect(miss(table('', CYCLE, lift), lift)).toBeLessThan(0.001);
  });

  test('rocker ratio and lash', () => {
    const valve = (angle: number) => Math.max(0, 1.5 * lobe(angle) - 0.3);
    expect(miss(table('', CYCLE, lobe), valve, { rockerRatio: 1.5, lash: 0.0003 })).toBeLessThan(0.002);
    expect(miss(table('Rocker ratio: 1.5\nCrank,Tappet lift', CYCLE, lobe), valve, { lash: 0.0003 })).toBeLessThan(
      0.002,
    );
    expect(miss(table('Rocker ratio: 1.5\nCrank,Valve lift', CYCLE, lobe))).toBeLessThan(0.001);
  });

  test('half a lobe and a cam card are refused', () => {
    expect(stop(readImport('cam', table('Crank,mm', range(300, 470, 1), lobe)))).toMatch(/whole lobe/);
    expect(stop(readImport('cam', 'Lift,Opens,Closes\n.006,35,70\n.05,10,42\n.2,-25,8'))).toMatch(/cam card/);
  });
});

test('a thinned lobe stays within 5 µm, and two of them fit a link', () => {
  const { rows } = read('cam', table('', range(0, 720, 0.25), lobe));
  expect(liftMiss(compactLobe(rows), (angle) => lobe(angle))).toBeLessThan(0.005);
  const exhaust = read(
    'cam',
    table('', CYCLE, (angle) => 0.9 * lobe(angle, 250)),
  ).rows;
  const document = withImportedLobe(withImportedLobe(DEFAULT_EXAMPLE.document, 'intake', rows), 'exhaust', exhaust);
  expect(restoreDocument(document).ok).toBe(true);
  expect(encodeLink({ document }).length).toBeLessThan(1900);
});
