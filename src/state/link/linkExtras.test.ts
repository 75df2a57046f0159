import { expect, test, vi } from 'vitest';
import { readLinkExtras, registerLinkExtra, writeLinkExtras } from './linkExtras';

test('an extra waits for its feature, travels on meanwhile, and is cleared by the next link', () => {
  expect(writeLinkExtras()).toBeUndefined();
  readLinkExtras({ pins: [1], view: 'wide' });
  expect(writeLinkExtras()).toEqual({ pins: [1], view: 'wide' });

  const read = vi.fn();
  registerLinkExtra('pins', { read, write: () => [2] });
  expect(writeLinkExtras()).toEqual({ pins: [2], view: 'wide' });

  readLinkExtras();
  expect(read.mock.calls).toEqual([[[1]], [undefined]]);
  expect(writeLinkExtras()).toEqual({ pins: [2] });
});
