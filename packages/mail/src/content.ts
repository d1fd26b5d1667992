import { convert, type HtmlToTextOptions } from 'html-to-text';
import juice from 'juice';
import { type Layout, layOut } from './layout.ts';
import { escapeHtml } from './markdown.ts';

export type Source = Layout;

/** What every recipient of a send shares. Each one's own links are still slots. */
export interface Content {
  subject: string;
  html: string;
  text: string;
}

const SLOT = /placket-link:(\w+)/g;

const TEXT: HtmlToTextOptions = {
  wordwrap: false,
  selectors: [
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true, linkBrackets: false } },
    { selector: 'table', format: 'dataTable' },
    ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({ selector, options: { uppercase: false } })),
  ],
};

/** Stands in for a link that differs between recipients. */
export function linkSlot(name: string): string {
  return `placket-link:${name}`;
}

/** The slow part, done once for a send. */
export function renderContent(source: Source): Content {
  const { subject, bodyHtml, footerHtml } = source;
  return {
    subject,
    html: juice(layOut(source)),
    text: `${convert(bodyHtml, TEXT).trim()}\n\n-- \n${convert(footerHtml, TEXT).trim()}\n`,
  };
}

/** The quick part, done for each recipient. */
export function fillLinks(content: Content, links: Record<string, string>): Content {
  const urls = new Map(Object.entries(links));
  return {
    subject: content.subject,
    html: content.html.replace(SLOT, (slot, name: string) => escapeHtml(urls.get(name) ?? slot)),
    text: content.text.replace(SLOT, (slot, name: string) => urls.get(name) ?? slot),
  };
}
