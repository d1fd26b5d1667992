import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { Stack } from '@mantine/core';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { useAction } from '../api/use-action.ts';
import { WorkProgress } from '../layout/work-progress.tsx';
import { insertImages, takingImages } from './images.ts';
import { markdownLook } from './markdown-look.ts';
import { markdownWriting } from './markdown-writing.ts';
import { Toolbar } from './toolbar.tsx';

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
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const report = useEffectEvent(onChange);
  const currentValue = useEffectEvent(() => value);

  useEffect(() => {
    const view = new EditorView({
      parent: container.current ?? undefined,
      doc: currentValue(),
      extensions: [
        markdownWriting,
        markdownLook,
        takingImages(upload),
        EditorState.readOnly.of(isReadOnly),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && report(state.doc.toString())),
      ],
    });
    setView(view);
    return () => view.destroy();
  }, [isReadOnly, upload]);

  // For text that comes from outside, such as an earlier version.
  useLayoutEffect(() => {
    if (view && !view.state.toText(value).eq(view.state.doc)) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: value } });
    }
  }, [view, value]);

  return (
    <Stack gap="xs">
      {!isReadOnly && <Toolbar view={view} onImages={(files) => view && upload({ view, files })} />}
      {isPending && <WorkProgress label="Uploading" done={0} total={0} />}
      <div ref={container} />
    </Stack>
  );
}
