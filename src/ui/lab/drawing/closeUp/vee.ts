/** A model has no banks, since its gas does not care how the cylinders stand. They are read from what it does say. */
import { banksOf } from '../../../../model/form/firing';
import { CYLINDER } from '../../../../model/nodes/cylinder';
import { pathThrough } from '../../../../model/path';
import type { Model } from '../../../../model/types';

export interface Vee {
  /** Cylinder ids. Those at the same place in the two banks face each other. */
  banks: string[][];
  /** Degrees clockwise from the first bank to the second. */
  angle: number;
  /** Whether the angle is the one at which facing cylinders share a crank pin, and not merely a usual one. */
  sharesPins: boolean;
}

const NAMED_VEE = /\bV[- ]?(twin|\d{1,2})\b/i;
const ANGLES = { least: 30, usual: 60, most: 135 };

/** An engine is a V if its name says so, or if it has six or more cylinders, an exhaust to each bank and shared crank pins. */
export function veeOf(model: Model): Vee | undefined {
  const cylinders = model.nodes.flatMap((node) => (node.type === 'cylinder' ? [node] : []));
  if (cylinders.length < 2) return undefined;
  const outlets = cylinders.map(({ id }) => pathThrough(model, { kind: 'cylinder', id }).pipes.at(-1)?.id);
  const candidates = (['oddEven', 'halves'] as const).map((numbering) => {
    const banks = banksOf(cylinders.length, numbering).map((bank) => bank.map((number) => number - 1));
    const phase = (index: number): number => cylinders[index].phase ?? CYLINDER.defaults.phase;
    const offsets = banks[1].map(
      (index, place) => ((((phase(index) - phase(banks[0][place])) % 360) + 540) % 360) - 180,
    );
    const size = Math.abs(offsets[0]);
    const sharesPins =
      offsets.every((offset) => Math.abs(offset - offsets[0]) < 1) && size >= ANGLES.least && size <= ANGLES.most;
    const hasOwnExhausts =
      banks.every((bank) => bank.every((index) => outlets[index] === outlets[bank[0]])) && new Set(outlets).size === 2;
    const ids = banks.map((bank) => bank.map((index) => cylinders[index].id));
    return { vee: { banks: ids, angle: sharesPins ? offsets[0] : ANGLES.usual, sharesPins }, hasOwnExhausts };
  });
  const piped = candidates.find(({ hasOwnExhausts }) => hasOwnExhausts)?.vee;
  if (NAMED_VEE.test(model.name)) return piped ?? (candidates.find(({ vee }) => vee.sharesPins) ?? candidates[0]).vee;
  return cylinders.length >= 6 && piped?.sharesPins ? piped : undefined;
}
