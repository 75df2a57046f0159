/** `npm run examples`: rewrites the examples with the present fitted constants and the present form. */
import { FITTED_VALUES } from '../src/model/fitted';
import { findExample } from '../src/model/examples';
import { refittedExamples } from '../src/testing/refittedExamples';
import { writeFormatted } from './formatted';

for (const [id, document] of Object.entries(refittedExamples(FITTED_VALUES))) {
  const json = JSON.stringify(document);
  if (json === JSON.stringify(findExample(id)!.document)) continue;
  await writeFormatted(`src/model/examples/${id}.json`, json);
  console.log(`Rewrote ${id}.`);
}
