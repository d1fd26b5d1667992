import { dataRows } from './list/find-layout.ts';
import { findLists } from './list/find-lists.ts';
import type { Sketch } from './list/sketch-table.ts';
import { isMarkdown, readMarkdownPost } from './posts/markdown-posts.ts';
import { findPostIndex } from './posts/post-index.ts';
import { openUpload } from './upload/open-upload.ts';
import type { Part, Upload } from './upload/part.ts';

export interface Contents {
  hasList: boolean;
  hasPosts: boolean;
}

/** Substack's export has both. */
export async function contentsOf(file: Upload): Promise<Contents> {
  await using resources = new AsyncDisposableStack();
  const upload = await openUpload(file, resources);
  const hasPosts = await holdsPosts(upload.parts);
  // A single post that mentions an address is not a list.
  if (hasPosts && upload.kind === 'text') return { hasList: false, hasPosts };

  const { sketches } = await findLists(upload, {}, resources);
  return { hasList: await holdRows(sketches), hasPosts };
}

async function holdsPosts(parts: Part[]): Promise<boolean> {
  if (await findPostIndex(parts)) return true;
  // A README beside a list is not a post.
  for (const part of parts.filter(isMarkdown)) {
    if ((await readMarkdownPost(part)).kind === 'post') return true;
  }
  return false;
}

async function holdRows(sketches: Sketch[]): Promise<boolean> {
  for (const { table, format, mapping } of sketches) {
    for await (const rows of table.rows(format)) if (dataRows(rows, mapping).length > 0) return true;
  }
  return false;
}
