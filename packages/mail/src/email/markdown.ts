import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { MARKDOWN_ISLAND, type Mode } from '../template/mode.ts';
import { SLOT } from './slots.ts';

const markdown = new MarkdownIt({ html: true, linkify: true, typographer: true }).use(footnotes);
// A link leads to exactly what the author wrote.
markdown.normalizeLink = (url) => url;
markdown.normalizeLinkText = (text) => text;

const ISLAND = new RegExp(`${MARKDOWN_ISLAND.open}(.*?)(?:${MARKDOWN_ISLAND.close}|$)`, 'gs');
const BRACKETED_SLOT = new RegExp(`<(${SLOT.source})>`, 'g');

/** `whole` is the text before any of it was hidden behind a wall. */
export function toHtml(visible: string, mode: Mode, whole = visible): string {
  if (mode === 'html') return visible.replaceAll(ISLAND, (_, island: string) => renderIsland(island));
  if (visible === whole) return render(visible);

  // Authors define their links at the very end. A hidden footnote, though, is hidden text.
  const definitions: NonNullable<Parameters<typeof markdown.parse>[1]> = {};
  markdown.parse(whole, definitions);
  const withoutLostNotes = visible.replaceAll(/\[\^[^\s[\]]+\]/g, (note) =>
    whole.includes(`${note}:`) && !visible.includes(`${note}:`) ? '' : note,
  );
  return render(withoutLostNotes, { references: definitions.references });
}

function render(text: string, env = {}): string {
  return markdown.render(text.replaceAll(BRACKETED_SLOT, '[$1]($1)'), env);
}

/** A snippet of one line may be part of a sentence. */
function renderIsland(text: string): string {
  const html = render(text);
  return /^<p>(.*)<\/p>\n$/.exec(html)?.[1] ?? html;
}
