import { formatId, LineSchema, TextSchema } from '@placket/core';
import type { CountedSnippet } from '@placket/core/snippet';
import { pick } from 'es-toolkit';
import { z } from 'zod';
import { TimeSchemaOut, updateOf } from '../fields.ts';

export const SnippetSchemaIn = z
  .strictObject({
    identifier: z
      .string()
      .max(100)
      .regex(/^[\w-]+$/, 'An identifier is letters, digits, hyphens and underscores.'),
    name: LineSchema(255),
    content: TextSchema(50_000).optional(),
    mode: z
      .enum(['fancy', 'naked', 'plaintext'])
      .optional()
      .describe('`plaintext` is Markdown. The default is HTML.'),
  })
  .meta({ id: 'SnippetInput' });

export const SnippetUpdateSchemaIn = updateOf(SnippetSchemaIn.shape).meta({ id: 'SnippetUpdateInput' });

export const SnippetSchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    identifier: z.string(),
    name: z.string(),
    content: z.string(),
    mode: z.string(),
    reference_count: z.int(),
  })
  .meta({ id: 'Snippet' });

export type SnippetOut = z.output<typeof SnippetSchemaOut>;

export function presentSnippet(snippet: CountedSnippet): SnippetOut {
  return {
    ...pick(snippet, ['identifier', 'name', 'content', 'mode']),
    id: formatId('snippet', snippet.id),
    creation_date: snippet.createdAt.toISOString(),
    reference_count: snippet.references,
  };
}
