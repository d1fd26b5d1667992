import path from 'node:path';
import { firstRows } from '../table/table.ts';
import { textTable } from '../table/text-table.ts';
import { fold, tidy } from '../text/tidy.ts';
import type { Part } from '../upload/part.ts';
import { type PostRejection, rejectPost } from './post.ts';

/** A platform's table of posts, whose bodies are in files beside it. */
export interface PostIndex {
  platform: 'substack' | 'buttondown';
  /** The folder of the bodies, with a final slash. */
  folder: string;
  entries(): AsyncIterable<IndexEntry | PostRejection>;
}

export interface IndexEntry {
  kind: 'entry';
  /** Names the row in a rejection. */
  place: string;
  /** Under folded headers. */
  fields: Map<string, string>;
}

const INDEXES = [
  { platform: 'substack', name: 'posts', headers: ['postid', 'title'] },
  { platform: 'buttondown', name: 'emails', headers: ['subject', 'slug'] },
] as const;

export async function findPostIndex(parts: Part[]): Promise<PostIndex | undefined> {
  for (const { platform, name, headers: expected } of INDEXES) {
    const part = parts.find((part) => path.posix.basename(part.name).toLowerCase() === `${name}.csv`);
    if (!part) continue;
    const table = textTable(part);
    const { format } = await table.detectFormat({});
    const [header] = await firstRows(table.rows(format), 1);
    const headers = header?.cells.map(fold) ?? [];
    if (!header || !expected.every((one) => headers.includes(one))) continue;

    return {
      platform,
      folder: `${path.posix.join(path.posix.dirname(part.name), name)}/`,
      async *entries() {
        for await (const rows of table.rows(format)) {
          for (const { line, cells, flaw } of rows.filter((row) => row.line > header.line)) {
            const place = `${part.name}, line ${line}`;
            const fields = new Map(headers.map((name, index) => [name, tidy(cells[index] ?? '')]));
            // With its cells out of place, a paid post could pass for a free one.
            const fault =
              flaw ?? (cells.slice(headers.length).some(Boolean) ? 'The row has too many cells.' : undefined);
            yield fault ? rejectPost(place, fault) : { kind: 'entry', place, fields };
          }
        }
      },
    };
  }
  return undefined;
}
