import { expect, it } from 'vitest';
import { runModel } from '../analysis/run/runModel';
import { findExample } from '../model/examples';
import { resolveModel } from '../model/resolve';
import { writeCsv } from './csv';
import { pointColumns } from './pointColumns';

const EVERY_ENGINE =
  'rpm,volumetricEfficiency,torque (N·m),power (W),airFlow (kg/s),imep (Pa),bmep (Pa),residualFraction';
const SCAVENGING = 'deliveryRatio,scavengeRatio,trappingEfficiency,scavengingEfficiency,freshReturned';
const FUEL = 'fuelFlow (kg/s),bsfc (kg/J),knockIndex';
const FAILED = { rpm: 1000, knobs: {}, converged: false, error: 'It failed.' };

const { document } = findExample('single');
const header = (points) => writeCsv(pointColumns(document, points)).split('\n')[0];
const pointOf = (id) => ({ ...runModel(resolveModel(findExample(id).document).value, { cycles: 3 }), knobs: {} });

it('keeps the released columns in their order, with the optional ones only where a point has them', () => {
  expect(header([pointOf('single')])).toBe(`${EVERY_ENGINE},converged,error,${FUEL}`);
  expect(header([FAILED])).toBe(`${EVERY_ENGINE},converged,error`);
  expect(header([FAILED, pointOf('single'), pointOf('two-stroke')])).toBe(
    `${EVERY_ENGINE},${SCAVENGING},converged,error,${FUEL}`,
  );
});
