import { FileError } from '../file-error.ts';
import { openUpload } from '../upload/open-upload.ts';
import type { Upload } from '../upload/part.ts';
import { readIndexedPosts } from './indexed-posts.ts';
import { isMarkdown, readMarkdownPost } from './markdown-posts.ts';
import { findPostIndex } from './post-index.ts';
import type { Post, PostRejection } from './post.ts';

/** Yields the posts one at a time, always in the same order. */
export async function* readPosts(file: Upload): AsyncGenerator<Post | PostRejection> {
  await using resources = new AsyncDisposableStack();
  const { name, parts } = await openUpload(file, resources);

  const index = await findPostIndex(parts);
  const markdown = parts.filter(isMarkdown);
  if (index) {
    yield* readIndexedPosts(index, parts);
  } else if (markdown.length > 0) {
    for (const part of markdown) yield await readMarkdownPost(part);
  } else {
    const wanted = "a zip of Markdown files, or Substack's or Buttondown's export";
    throw new FileError('no_posts', `${name} holds no posts. Upload ${wanted}.`);
  }
}
