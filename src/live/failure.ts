import type { SolverError } from '../solver/solverError';
import type { Report } from './report';
import type { Edit } from './requests';

export function failureReport({ edit }: Edit, { message }: SolverError): Report {
  return { edit, status: 'failed', converged: false, cycles: 0, failure: message };
}
