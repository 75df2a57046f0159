/** Runs one job a call. The page cancels by ending the worker. */
import { expose } from 'comlink';
import { runCurves, type CurveRun } from '../../analysis/compare/curves';
import { variantOf } from '../../analysis/compare/grids';
import { REFERENCE_CASES } from '../../analysis/verification';
import type { Check } from '../../analysis/verification/check';
import { failure, success, type Result } from '../../model/result';
import type { Model, SchemeName } from '../../model/types';
import type { Recorder } from '../../solver/simulation';
import { SolverError } from '../../solver/solverError';

export interface CurveJob {
  model: Model;
  scheme: SchemeName;
  refinement: number;
}

const SIGN_OF_LIFE_MS = 1000;
const STEPS_PER_LOOK = 64;

/** A run may take many minutes, and hears no ping meanwhile. Any message tells the watchdog that it is still stepping. */
function signsOfLife(): Recorder {
  let sentAt = performance.now();
  return {
    record({ steps }): void {
      if (steps % STEPS_PER_LOOK !== 0 || performance.now() - sentAt < SIGN_OF_LIFE_MS) return;
      sentAt = performance.now();
      postMessage('alive');
    },
  };
}

const endpoint = {
  ping(): void {},

  runCurves({ model, scheme, refinement }: CurveJob): Result<CurveRun> {
    const variant = variantOf(model, scheme, refinement);
    return variant.ok ? runCurves(variant.value, { recorders: [signsOfLife()] }) : variant;
  },

  runCase(id: string): Result<Check[]> {
    try {
      return success(
        REFERENCE_CASES.filter((reference) => reference.id === id).flatMap((reference) => reference.run()),
      );
    } catch (error) {
      if (error instanceof SolverError) return failure(error.message);
      throw error;
    }
  },
};

export type VerifyEndpoint = typeof endpoint;
expose(endpoint);
