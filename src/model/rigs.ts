/** Short ways to write a small model, for the lessons, the reference cases and the tests. */
import { findExample } from './examples';
import { resolveModel } from './resolve';
import { describeProblems } from './result';
import type { InitialStretch, Model, ModelDocument, NodeSpec, PipeSpec } from './types';

export const AIR = { gamma: 1.4, R: 287, pressure: 100_000, temperature: 300 };
export const DENSITY = AIR.pressure / (AIR.R * AIR.temperature);
export const SOUND_SPEED = Math.sqrt(AIR.gamma * AIR.R * AIR.temperature);

type Overrides = Parameters<typeof resolveModel>[1];

export function resolved(document: unknown, overrides?: Overrides): Model {
  const result = resolveModel(document as ModelDocument, overrides);
  if (!result.ok) throw new Error(describeProblems(result.problems));
  return result.value;
}

export function example(id: string, overrides?: Overrides): Model {
  return resolved(findExample(id)?.document, overrides);
}

/** A rig in still, perfect air. */
export function rig(cellSize: number, duration: number, parts: Pick<Model, 'nodes' | 'pipes'> & Partial<Model>): Model {
  const { gamma, R, pressure, temperature } = AIR;
  const gas = { model: 'perfect', gamma, R } as const;
  return {
    format: 'breathing-lab',
    version: 1,
    name: 'Rig',
    ambient: { pressure, temperature },
    gas,
    solver: { cellSize },
    duration,
    ...parts,
  };
}

export function pipe(
  from: string,
  to: string,
  length: number,
  diameter: PipeSpec['diameter'],
  more: Partial<PipeSpec> = {},
): PipeSpec {
  return { id: `${from}-${to}`, from, to, length, diameter, ...more };
}

export function plain(id: string, type: 'ambient' | 'closed' | 'anechoic' | 'junction' | 'orifice'): NodeSpec {
  return { id, type };
}

/** One stretch a cell of isentropic air, with `rise` in Pa over the fraction of the length. `direction` ±1 makes it a travelling wave. */
export function soundWave(cells: number, rise: (fraction: number) => number, direction = 0): InitialStretch[] {
  return Array.from({ length: cells }, (_, k) => {
    const ratio = 1 + rise((k + 0.5) / cells) / AIR.pressure;
    const warming = ratio ** (1 - 1 / AIR.gamma);
    const velocity = ((direction * 2 * SOUND_SPEED) / (AIR.gamma - 1)) * (Math.sqrt(warming) - 1);
    return { upTo: (k + 1) / cells, pressure: AIR.pressure * ratio, temperature: AIR.temperature * warming, velocity };
  });
}

export function bell(height: number, centre: number, width: number): (x: number) => number {
  return (x) => height * Math.exp(-(((x - centre) / width) ** 2));
}
