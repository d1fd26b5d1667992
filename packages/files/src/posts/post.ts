import { FILE_LIMITS, formatBytes } from '../limits.ts';
import { decode } from '../text/decode.ts';
import { detectEncoding } from '../text/detect-encoding.ts';
import { quote, storable, tidy } from '../text/tidy.ts';
import type { Part } from '../upload/part.ts';
import { type DateOrder, orderShownBy, readDate } from '../values/date.ts';

export interface Post {
  kind: 'post';
  file: string;
  /** One line. */
  subject: string;
  /** As the source had it, so that old links can go on working. */
  slug?: string;
  /** Markdown, or HTML that has not been sanitised. */
  body: string;
  isHtml: boolean;
  /** ISO 8601 in UTC. */
  publishedAt?: string;
  description?: string;
  /** Also true for mail that was sent but kept off the web. */
  isDraft: boolean;
  isPaid: boolean;
}

export interface PostRejection {
  kind: 'rejection';
  file: string;
  reason: string;
}

/** A post as its source spells it. */
export interface PostFields extends Pick<Post, 'file' | 'body' | 'isHtml' | 'isDraft' | 'isPaid'> {
  subject?: string;
  slug?: string;
  date?: string;
  description?: string;
}

export function toPost(
  { subject, slug, date, description, ...rest }: PostFields,
  order?: DateOrder,
): Post | PostRejection {
  const title = oneLine(subject) ?? (rest.isDraft ? 'Untitled draft' : undefined);
  if (!title) return rejectPost(rest.file, 'The post has no title.');

  const publishedAt = date ? readDate(date, order) : undefined;
  if (date && !publishedAt) {
    const fault = orderShownBy(date) === 'either' ? 'could have the day or the month first' : 'is not a date';
    return rejectPost(rest.file, `${quote(date)} ${fault}. Write it like 2024-01-31.`);
  }
  return {
    kind: 'post',
    ...rest,
    subject: title,
    slug: oneLine(slug),
    publishedAt,
    description: oneLine(description),
  };
}

export function rejectPost(file: string, reason: string): PostRejection {
  return { kind: 'rejection', file, reason };
}

export async function readPostText(part: Part): Promise<string | PostRejection> {
  if (part.size > FILE_LIMITS.postBytes) {
    return rejectPost(part.name, `The post is larger than ${formatBytes(FILE_LIMITS.postBytes)}.`);
  }
  const { encoding, guess } = await detectEncoding(part);
  if (guess?.isConfident === false) {
    return rejectPost(part.name, 'The code page is unclear. Save the file as UTF-8.');
  }
  const texts = await Array.fromAsync(decode(part, encoding));
  return storable(texts.join('')).replaceAll(/\r\n?/g, '\n');
}

function oneLine(text = ''): string | undefined {
  return tidy(text.replaceAll(/[\s\p{Cc}]+/gu, ' ')) || undefined;
}
