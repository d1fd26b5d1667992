import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: true, linkify: true, typographer: true });
const MODE_MARKER = /^\s*<!-- buttondown-editor-mode: (\w+) -->/;

export const escapeHtml: (text: string) => string = markdown.utils.escapeHtml;

/** A body is Markdown, unless it opens with Buttondown's marker for HTML. */
export function renderBody(body: string): string {
  const content = body.replace(MODE_MARKER, '');
  return MODE_MARKER.exec(body)?.[1] === 'fancy' ? content : markdown.render(content);
}
