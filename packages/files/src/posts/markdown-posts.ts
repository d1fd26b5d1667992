import path from 'node:path';
import type { Part } from '../upload/part.ts';
import { readYesNo } from '../values/yes-no.ts';
import { splitFrontMatter } from './front-matter.ts';
import { type Post, type PostRejection, readPostText, rejectPost, toPost } from './post.ts';
import { isHtmlBody, isKeptOffTheWeb, isPaid } from './visibility.ts';

export function isMarkdown(part: Part): boolean {
  return /\.(md|markdown|mdx)$/i.test(part.name);
}

export async function readMarkdownPost(part: Part): Promise<Post | PostRejection> {
  const text = await readPostText(part);
  if (typeof text !== 'string') return text;
  const document = splitFrontMatter(text);
  if (typeof document === 'string') return rejectPost(part.name, document);

  const { fields, body } = document;
  const first = (...names: string[]): string | undefined =>
    names.map((name) => fields.get(name)).find(Boolean);
  const subject = first('title', 'subject');
  if (!subject) return rejectPost(part.name, 'The front matter has no "title" or "subject".');

  const [, dateInName, slugInName] = /^(?:(\d{4}-\d\d-\d\d)-)?(.*)$/s.exec(baseName(part.name)) ?? [];
  const isMarkedDraft =
    readYesNo(first('draft') ?? '') === true || readYesNo(first('published') ?? '') === false;
  return toPost({
    file: part.name,
    subject,
    slug: first('slug') ?? slugInName,
    date: first('publishdate', 'date', 'pubdate', 'publishedat') ?? dateInName,
    description: first('description', 'summary', 'excerpt', 'subtitle'),
    body,
    isHtml: isHtmlBody(body),
    isDraft: isMarkedDraft || /(^|\/)_?drafts\//i.test(part.name) || isKeptOffTheWeb(fields),
    isPaid: isPaid(fields),
  });
}

/** Site generators name a post's folder after it, and the file "index". */
function baseName(file: string): string {
  const { dir, name } = path.posix.parse(file);
  return name === 'index' && dir !== '' ? path.posix.basename(dir) : name;
}
