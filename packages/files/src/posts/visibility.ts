import { fold } from '../text/tidy.ts';
import { readYesNo } from '../values/yes-no.ts';

type Fields = Map<string, string>;

const OPEN_AUDIENCES = new Set([
  '',
  'everyone',
  'public',
  'free',
  'onlyfree',
  'archival',
  'private',
  'members',
]);
const PUBLISHED = new Set(['', 'sent', 'imported', 'published', 'publish']);

/** An audience that we do not know is taken as paid, so that nothing is given away by mistake. */
export function isPaid(fields: Fields): boolean {
  return readYesNo(fields.get('paid') ?? '') === true || !OPEN_AUDIENCES.has(audienceOf(fields));
}

export function isKeptOffTheWeb(fields: Fields): boolean {
  return audienceOf(fields) === 'private' || !PUBLISHED.has(fold(fields.get('status') ?? ''));
}

/** Buttondown's rich text editor keeps HTML in its Markdown files, and says so in a comment. */
export function isHtmlBody(body: string): boolean {
  return /^\s*<!--\s*buttondown-editor-mode:\s*(fancy|naked)\s*-->/.test(body);
}

function audienceOf(fields: Fields): string {
  return fold(fields.get('emailtype') ?? fields.get('audience') ?? fields.get('visibility') ?? '');
}
