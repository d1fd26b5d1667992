import { EditorView } from '@codemirror/view';
import { api, bodyOf, multipart } from '../api/client.ts';
import { insertText } from './edits.ts';

interface Upload {
  view: EditorView;
  files: File[];
}

export async function insertImages({ view, files }: Upload): Promise<void> {
  for (const file of files) {
    const { image } = await bodyOf(
      api.POST('/v1/images', { body: { image: file.name }, ...multipart({ image: file }) }),
    );
    const description = file.name.replace(/\.\w+$/, '').replaceAll(/[^\p{L}\p{N}]+/gu, ' ');
    insertText(view, `\n\n![${description}](${image})\n\n`);
  }
}

export function takingImages(
  upload: (upload: Upload) => void,
): ReturnType<typeof EditorView.domEventHandlers> {
  function take(view: EditorView, transfer: DataTransfer | null, at?: number | null): boolean {
    const files = Array.from(transfer?.files ?? []).filter(({ type }) => type.startsWith('image/'));
    if (files.length === 0 || view.state.readOnly) return false;
    if (typeof at === 'number') view.dispatch({ selection: { anchor: at } });
    upload({ view, files });
    return true;
  }

  return EditorView.domEventHandlers({
    drop: (event, view) => take(view, event.dataTransfer, view.posAtCoords(event)),
    paste: (event, view) => take(view, event.clipboardData),
  });
}
