import { expect, test } from 'vitest';
import { findExample } from '../../model/examples';
import { restoreDocument } from '../../model/restore';
import { restoreMeasured, withStoredMeasurements } from './measured';

const STORED = {
  curves: {
    dyno: {
      name: 'run.csv',
      rows: [
        [3000, 40],
        [4000, 45],
      ],
    },
  },
  drivelineEfficiency: 0.9,
};

test('version 1 of the stored measurements is restored whole', () => {
  expect(restoreMeasured(structuredClone(STORED))).toEqual(STORED);
});

test('stored measurements become those of a design', () => {
  const exhaust = {
    name: 'port.csv',
    rows: [
      [0, 1e5],
      [360, 2e5],
    ],
  };
  const stored = { ...STORED, curves: { ...STORED.curves, exhaust } };
  const moved = restoreDocument(withStoredMeasurements(findExample('single').document, stored));
  expect(moved.value.measurements).toMatchObject({
    runs: [{ ...STORED.curves.dyno, measuredAt: 'wheel', drivelineEfficiency: 0.9 }],
    traces: [{ ...exhaust, place: 'exhaust' }],
  });
});

test.each([
  null,
  { ...STORED, drivelineEfficiency: 0 },
  { ...STORED, curves: { other: STORED.curves.dyno } },
  { ...STORED, curves: { dyno: { name: 'a', rows: [] } } },
  {
    ...STORED,
    curves: {
      dyno: {
        name: 'a',
        rows: [
          [2, 1],
          [1, 1],
        ],
      },
    },
  },
  {
    ...STORED,
    curves: {
      dyno: {
        name: 'a',
        rows: [
          [1, null],
          [2, 1],
        ],
      },
    },
  },
])('damaged data %# is refused', (data) => expect(restoreMeasured(data)).toBeUndefined());
