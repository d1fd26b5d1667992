import { compile, type SelectorDefinition } from 'html-to-text';

const BLOCKS: SelectorDefinition[] = [
  { selector: 'title', format: 'skip' },
  { selector: 'a.footnote-backref', format: 'skip' },
  { selector: 'tr', format: 'block', options: { leadingLineBreaks: 1, trailingLineBreaks: 1 } },
  { selector: 'td', format: 'cell' },
  { selector: 'th', format: 'cell' },
  ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({
    selector,
    options: { uppercase: false, leadingLineBreaks: 2 },
  })),
];

/** For the text part of a mail. */
export const toPlainText: (html: string) => string = converter(' | ', [
  { selector: 'a', options: { hideLinkHrefIfSameAsText: true, linkBrackets: false } },
  { selector: 'img', format: 'alt' },
]);

/** The words alone, for previews and search. */
export const toProse: (html: string) => string = converter(' ', [
  { selector: 'a', format: 'inline' },
  { selector: 'blockquote', format: 'block' },
  { selector: 'ul', options: { itemPrefix: ' ' } },
  ...['img', 'hr', 'sup.footnote-ref'].map((selector) => ({ selector, format: 'skip' })),
]);

function converter(betweenCells: string, selectors: SelectorDefinition[]): (html: string) => string {
  const convert = compile({
    wordwrap: false,
    selectors: [...BLOCKS, ...selectors],
    formatters: {
      alt: (image, _, builder) => builder.addInline(image.attribs?.alt ? `[${image.attribs.alt}]` : ''),
      // Columns cannot be lined up before the width of each reader's values is known.
      cell(cell, walk, builder): void {
        if (cell.parent?.children.find(({ type }) => type === 'tag') !== cell) {
          builder.addInline(betweenCells);
        }
        walk(cell.children, builder);
      },
    },
  });
  return (html) => convert(html).trim();
}
