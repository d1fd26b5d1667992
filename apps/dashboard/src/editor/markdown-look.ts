import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** In the page's own colours, so that it follows light and dark. */
export const markdownLook = [
  EditorView.theme({
    '&': { height: '68vh' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'inherit', lineHeight: '1.65' },
    '.cm-content': { caretColor: 'var(--mantine-color-text)' },
    '.cm-placeholder': { color: 'var(--mantine-color-placeholder)' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.heading, fontWeight: '650', fontSize: '1.1em' },
      { tag: tags.strong, fontWeight: '650' },
      { tag: [tags.emphasis, tags.quote], fontStyle: 'italic' },
      { tag: [tags.link, tags.url], color: 'var(--mantine-color-anchor)' },
      { tag: [tags.processingInstruction, tags.tagName, tags.comment], color: 'var(--mantine-color-dimmed)' },
      { tag: tags.monospace, fontFamily: 'var(--mantine-font-family-monospace)' },
    ]),
  ),
];
