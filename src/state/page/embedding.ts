const EMBED_PARAMETER = 'embed';

/** Whether the address asks for the slim page that a course puts in an iframe. */
export function isEmbedded(): boolean {
  return typeof location !== 'undefined' && new URLSearchParams(location.search).has(EMBED_PARAMETER);
}

/** Inside someone else's page, the lab leaves the visitor's own stored work alone. */
export function isGuest(): boolean {
  return isEmbedded() || (typeof top !== 'undefined' && top !== self);
}

export function withEmbedding(link: string, embedded: boolean): string {
  const url = new URL(link);
  url.searchParams.delete(EMBED_PARAMETER);
  if (embedded) url.searchParams.set(EMBED_PARAMETER, '1');
  return url.href;
}
