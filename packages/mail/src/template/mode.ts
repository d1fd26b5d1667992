import { lineBreaksOf } from './django.ts';

export type Mode = 'markdown' | 'html';

const MARKER = /^\s*<!--\s*buttondown-editor-mode:\s*(\w+)\s*-->/;
const WHOLE_PAGE = /^\s*<(!doctype|html)\b/i;

/** Encloses a Markdown snippet inside an HTML part. */
export const MARKDOWN_ISLAND = { open: '<!--markdown-->', close: '<!--/markdown-->' };

/** Makes text count as HTML, unless it says what it is already. */
export function markedAsHtml(text: string): string {
  return MARKER.test(text) ? text : `<!-- buttondown-editor-mode: fancy -->${text}`;
}

/** Text is Markdown, unless it opens with Buttondown's marker for HTML or is a whole page. */
export function readMode(source: string): { mode: Mode; content: string } {
  const content = source.replace(MARKER, lineBreaksOf);
  const isHtml = MARKER.exec(source)?.[1] === 'fancy' || WHOLE_PAGE.test(content);
  return { mode: isHtml ? 'html' : 'markdown', content };
}
