import { beforeEach, expect, test, vi } from 'vitest';
import { useNotices } from '../page/notices';
import { storageSlot } from './storage';

let items;
let isFull;
const restore = (data) => (typeof data === 'number' ? data : undefined);
const slot = () => storageSlot({ area: 'localStorage', name: 'count', version: 2, restore });
const titles = () => useNotices.getState().notices.map(({ title }) => title);

beforeEach(() => {
  items = new Map();
  isFull = false;
  useNotices.setState({ notices: [] });
  const setItem = (key, text) => {
    if (isFull) throw new DOMException('Full', 'QuotaExceededError');
    items.set(key, text);
  };
  vi.stubGlobal('window', { localStorage: { getItem: (key) => items.get(key) ?? null, setItem } });
});

test('a value comes back, also from an earlier version', () => {
  slot().write(7);
  expect(slot().read()).toBe(7);
  items.set('breathing-lab.count', '{"version":1,"data":3}');
  expect(slot().read()).toBe(3);
  expect(titles()).toEqual([]);
});

test.each(['{"version":3,"data":1}', '{"version":2,"data":"x"}', '{"vers', 'null'])('%s is kept, once', (text) => {
  items.set('breathing-lab.count', text);
  items.set('breathing-lab.count.unread.1', 'older');
  slot().read();
  const opened = slot();
  expect(opened.read()).toBeUndefined();
  opened.write(7);
  expect([...items.values()]).toEqual(['{"version":2,"data":7}', 'older', text]);
  expect(titles()).toEqual(['Your stored count could not be read']);
});

test('full storage gets a message, and an unread value that cannot be copied is not overwritten', () => {
  items.set('breathing-lab.count', 'unreadable');
  isFull = true;
  const opened = slot();
  opened.read();
  isFull = false;
  opened.write(7);
  expect([...items.values()]).toEqual(['unreadable']);
  expect(titles()).toEqual(["This browser's storage is full"]);
});
