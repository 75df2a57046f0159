import { encodeLink } from '../io/link';
import { withOverrides } from '../model/resolve';
import { restoreDocument } from '../model/restore';
import { accepted } from './errors';
import { loadWithExtras, type ModelSource } from './load';
import { checkOptions, KNOB_CHECKS, mustBe, type Checks, type KnobOptions } from './options';

export interface LinkOptions extends KnobOptions {
  /** The address of the page. The default is where `breathing-lab` serves it. */
  base?: string;
}

export const LOCAL_PAGE = { host: '127.0.0.1', port: 7200 };

export function pageAddress(port = LOCAL_PAGE.port): string {
  return `http://${LOCAL_PAGE.host}:${port}/`;
}

export function isPageAddress(value: unknown): boolean {
  return typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value);
}

const CHECKS: Checks<LinkOptions> = {
  ...KNOB_CHECKS,
  base: mustBe('the address of the page, such as https://example.org/lab/', isPageAddress),
};

/**
 * A share link that opens the model in the page.
 * @throws InputError
 */
export function link(source: ModelSource, options: LinkOptions = {}): string {
  checkOptions(options, CHECKS);
  const { set, base = pageAddress() } = options;
  const { document, extras } = loadWithExtras(source);
  const edited = accepted(restoreDocument(accepted(withOverrides(document, { knobs: set }))));
  return `${new URL(base).href.split('#')[0]}#${encodeLink({ document: edited, extras })}`;
}
