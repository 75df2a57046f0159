type Extras = Record<string, unknown>;

/** State besides the document that travels in a share link. */
export interface LinkExtra {
  /** Plain JSON, or undefined when there is nothing worth the link's length. */
  write(): unknown;
  /** Takes what an opened link carries, or undefined if nothing. Anyone can write a link: check the value. */
  read(value: unknown): void;
}

const registered = new Map<string, LinkExtra>();
/** What the opened link carried for features that have not loaded yet. */
let waiting = new Map<string, unknown>();

/** A feature that loads after the link was opened gets its value at once. */
export function registerLinkExtra(key: string, extra: LinkExtra): void {
  registered.set(key, extra);
  const value = waiting.get(key);
  if (waiting.delete(key)) extra.read(value);
}

export function readLinkExtras(extras: Extras = {}): void {
  const carried = new Map(Object.entries(extras));
  waiting = new Map([...carried].filter(([key]) => !registered.has(key)));
  for (const [key, extra] of registered) extra.read(carried.get(key));
}

export function writeLinkExtras(): Extras | undefined {
  const written = [...registered].map(([key, extra]): [string, unknown] => [key, extra.write()]);
  const entries = [...waiting, ...written].filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
