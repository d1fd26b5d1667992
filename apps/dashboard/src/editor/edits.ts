import type { EditorView } from '@codemirror/view';

export function surround(view: EditorView, before: string, after: string = before): boolean {
  const { from, to } = view.state.selection.main;
  view.dispatch({
    changes: [
      { from, insert: before },
      { from: to, insert: after },
    ],
    selection: { anchor: from + before.length, head: to + before.length },
  });
  view.focus();
  return true;
}

export function startLine(view: EditorView, mark: string): void {
  const { head } = view.state.selection.main;
  view.dispatch({
    changes: { from: view.state.doc.lineAt(head).from, insert: mark },
    selection: { anchor: head + mark.length },
  });
  view.focus();
}

export function insertText(view: EditorView, text: string): void {
  view.dispatch(view.state.replaceSelection(text));
  view.focus();
}
