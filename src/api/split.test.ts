import { expect, test } from 'vitest';
import { splitRoom, withInsertedNode } from '../model/editing/split';
import { build, run } from '.';

test('an open joint, as near to the valve as it may go, changes next to nothing', async () => {
  const { model: document } = build({ use: 'utility', cylinders: 1, bore: 0.068, stroke: 0.054, rpm: 3600 });
  const { id } = document.pipes.find(({ to }) => to === 'cyl1.intake');
  const split = withInsertedNode(document, id, 'orifice', splitRoom(document, id).max).document;
  const [before, after] = await Promise.all([document, split].map((each) => run(each)));
  expect(Math.abs(after.torque / before.torque - 1)).toBeLessThan(0.003);
});
