import type { Part } from '../upload/part.ts';
import { readYesNo } from '../values/yes-no.ts';
import { splitFrontMatter, trimBlankLines } from './front-matter.ts';
import type { PostIndex } from './post-index.ts';
import { type Post, type PostFields, type PostRejection, readPostText, rejectPost, toPost } from './post.ts';
import { isHtmlBody, isKeptOffTheWeb, isPaid } from './visibility.ts';

type Fields = Map<string, string>;

interface Source {
  extension: string;
  idField: string;
  read(fields: Fields, text: string): Omit<PostFields, 'file'>;
}

const SOURCES: Record<PostIndex['platform'], Source> = {
  substack: { extension: '.html', idField: 'postid', read: fromSubstack },
  buttondown: { extension: '.md', idField: 'slug', read: fromButtondown },
};

export async function* readIndexedPosts(
  index: PostIndex,
  parts: Part[],
): AsyncGenerator<Post | PostRejection> {
  const source = SOURCES[index.platform];
  const bodies = parts.filter(({ name }) => name.startsWith(index.folder) && name.endsWith(source.extension));
  const unread = new Map(bodies.map((part) => [part.name, part]));

  for await (const entry of index.entries()) {
    if (entry.kind === 'rejection') {
      yield entry;
      continue;
    }
    const file = `${index.folder}${entry.fields.get(source.idField)}${source.extension}`;
    const part = unread.get(file);
    unread.delete(file);
    const text = part
      ? await readPostText(part)
      : entry.fields.get('body') ||
        rejectPost(entry.place, `The post's text, ${file}, is missing or was already used.`);
    yield typeof text === 'string' ? toPost({ file, ...source.read(entry.fields, text) }) : text;
  }
  for (const file of unread.keys()) {
    yield rejectPost(file, 'The table of posts has no usable row for this file.');
  }
}

function fromSubstack(fields: Fields, text: string): Omit<PostFields, 'file'> {
  return {
    subject: fields.get('title'),
    // The id is a number, a dot and the slug.
    slug: fields.get('postid')?.replace(/^\d+\.?/, ''),
    date: fields.get('postdate'),
    description: fields.get('subtitle'),
    body: text.trim(),
    isHtml: true,
    isDraft: readYesNo(fields.get('ispublished') ?? '') !== true,
    isPaid: isPaid(fields),
  };
}

function fromButtondown(fields: Fields, text: string): Omit<PostFields, 'file'> {
  const document = splitFrontMatter(text);
  // A body may also just begin with a rule, and have another further down.
  const body =
    typeof document !== 'string' && document.fields.has('subject') ? document.body : trimBlankLines(text);
  return {
    subject: fields.get('subject'),
    slug: fields.get('slug'),
    date: fields.get('publishdate'),
    description: fields.get('description'),
    body,
    isHtml: isHtmlBody(body),
    isDraft: !fields.get('publishdate') || isKeptOffTheWeb(fields),
    isPaid: isPaid(fields),
  };
}
