import { expect, it } from 'vitest';
import { findExample } from '../../../../model/examples';
import { makeWork } from '../../../../state/document/work';
import { veeOf } from './vee';

const example = (id, changes) => makeWork({ ...findExample(id).document, ...changes }).value.model;

it('finds the 90° V of the V8, whatever its name, and of the V-twin', () => {
  const { banks, angle, sharesPins } = veeOf(example('v8', { name: 'Mine' }));
  expect(banks[0]).toEqual(['cyl1', 'cyl3', 'cyl5', 'cyl7']);
  expect([Math.abs(angle), sharesPins]).toEqual([90, true]);
  expect(Math.abs(veeOf(example('v-twin')).angle)).toBe(90);
});

it('leaves inline engines in line, and gives a V that cannot share pins a usual angle', () => {
  for (const id of ['single', 'inline-four', 'inline-four-itb', 'fsae-cbr600rr'])
    expect(veeOf(example(id))).toBeUndefined();
  expect(veeOf(example('inline-four', { name: 'A V4' }))).toMatchObject({ angle: 60, sharesPins: false });
});
