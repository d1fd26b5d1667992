import { load } from 'cheerio';
import { rewriteLinks } from './links.ts';
import { personalise } from './personalise.ts';
import { toPlainText } from './plain-text.ts';
import type { LinkOptions } from './source.ts';
import type { Holes } from './stencil.ts';

export interface Finished {
  html: string;
  text: string;
}

interface Options {
  holes: Holes;
  links: LinkOptions | undefined;
  isWholePage?: boolean;
}

/** Rewrites a section's links and marks its holes. Parsing also closes its tags, so that it cannot swallow the next. */
export function finish(html: string, { holes, links = {}, isWholePage = false }: Options): Finished {
  const $ = load(html, null, isWholePage);
  const bareLinks = $('a[href]').filter((_, link) => $(link).text() === link.attribs['href']);
  rewriteLinks($, links, holes);
  personalise($, holes);
  const finished = $.html();

  // The text part would otherwise show the URL twice, as written and as rewritten.
  for (const link of bareLinks) $(link).text(link.attribs['href'] ?? '');
  return { html: finished, text: toPlainText($.html()) };
}

export function paragraphs(...texts: string[]): string {
  return texts.filter(Boolean).join('\n\n');
}
