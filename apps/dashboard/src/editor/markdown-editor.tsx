import { markdown } from '@codemirror/lang-markdown';
import { EditorView, keymap } from '@codemirror/view';
import { Stack } from '@mantine/core';
import { useCodeMirror } from '@uiw/react-codemirror';
import { type ReactNode, useMemo } from 'react';
import { useAction } from '../api/use-action.ts';
import { WorkProgress } from '../layout/work-progress.tsx';
import { surround } from './edits.ts';
import { insertImages, takingImages } from './images.ts';
import { markdownLook } from './markdown-look.ts';
import { Toolbar } from './toolbar.tsx';

const SETUP = {
  lineNumbers: false,
  foldGutter: false,
  highlightActiveLine: false,
  autocompletion: false,
  closeBrackets: false,
  highlightSelectionMatches: false,
  drawSelection: false,
  syntaxHighlighting: false,
};

const WRITING = [
  markdown(),
  markdownLook,
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({
    'aria-label': 'Body',
    spellcheck: 'true',
    autocapitalize: 'sentences',
    tabindex: '0',
  }),
  keymap.of([
    { key: 'Mod-b', run: (view) => surround(view, '**') },
    { key: 'Mod-k', run: (view) => surround(view, '[', '](https://)') },
  ]),
];

export function MarkdownEditor({
  value,
  onChange,
  isReadOnly,
}: {
  value: string;
  onChange: (text: string) => void;
  isReadOnly: boolean;
}): ReactNode {
  const { mutate: upload, isPending } = useAction(insertImages);
  const extensions = useMemo(() => [...WRITING, takingImages(upload)], [upload]);
  // Tab is left to move the focus, so the keyboard is never trapped here.
  const { view, setContainer } = useCodeMirror({
    value,
    onChange,
    extensions,
    readOnly: isReadOnly,
    basicSetup: SETUP,
    indentWithTab: false,
    theme: 'none',
    height: '66vh',
    placeholder: 'Write in Markdown. Drop or paste pictures here.',
  });

  return (
    <Stack gap="xs">
      {!isReadOnly && <Toolbar view={view} onImages={(files) => view && upload({ view, files })} />}
      {isPending && <WorkProgress label="Uploading" done={0} total={0} />}
      <div ref={setContainer} />
    </Stack>
  );
}
