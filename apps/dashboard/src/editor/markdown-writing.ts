import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { markdown } from '@codemirror/lang-markdown';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { surround } from './edits.ts';

/** Tab is left to move the focus, so the keyboard is never trapped in the editor. */
export const markdownWriting = [
  markdown(),
  history(),
  placeholder('Write in Markdown. Drop or paste pictures here.'),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({
    'aria-label': 'Body',
    spellcheck: 'true',
    autocapitalize: 'sentences',
    tabindex: '0',
  }),
  keymap.of([
    { key: 'Mod-b', run: (view) => surround(view, '**') },
    { key: 'Mod-i', run: (view) => surround(view, '_') },
    { key: 'Mod-k', run: (view) => surround(view, '[', '](https://)') },
    ...defaultKeymap,
    ...historyKeymap,
  ]),
];
