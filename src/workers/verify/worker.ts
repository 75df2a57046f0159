/** Runs one job a call. The page cancels by ending the worker. */
import { expose } from 'comlink';
import { runCurves, type CurveRun } from '../../analysis/compare/curves';
import { variantOf } from '../../analysis/compare/grids';
import { REFERENCE_CASES } from '../../analysis/verification';
import type { Check } from '../../analysis/verification/check';
import { failure, success, type Result } from '../../model/result';
import type { Model, SchemeName } from '../../model/types';
import { SolverError } from '../../solver/solverError';

export interface CurveJob {
  model: Model;
  scheme: SchemeName;
  refinement: number;
}

const endpoint = {
  ping(): void {},

  runCurves({ model, scheme, refinement }: CurveJob): Result<CurveRun> {
    const variant = variantOf(model, scheme, refinement);
    return variant.ok ? runCurves(variant.value) : variant;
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
