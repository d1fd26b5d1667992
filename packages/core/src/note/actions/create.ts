import type { Note } from '@placket/db';
import * as recordEvent from '../../external-event/actions/record.ts';
import type { Context } from '../../kernel/context.ts';
import { found } from '../../kernel/errors.ts';
import { inChunks, type Outcome } from '../../kernel/in-chunks.ts';
import type { Origin } from '../../kernel/origin.ts';
import { type Chunk, lock, rowOf, type Selection } from '../../kernel/selection.ts';
import { transact } from '../../kernel/transact.ts';
import type { Metadata } from '../../kernel/values.ts';
import { NOTE_SUBJECTS, type NoteSubject } from '../fields.ts';

type Table = (typeof NOTE_SUBJECTS)[NoteSubject];

export interface Options {
  body: string;
  metadata?: Metadata;
  origin: Origin;
}

/** Attaches a private note to a subscriber, an email or a tag. */
export async function call(
  ctx: Context,
  subject: { type: NoteSubject; newsletterId: string; id: string },
  options: Options,
): Promise<Note> {
  return transact(ctx, { writes: ['notes'] }, async (ctx) => {
    const [note] = await attach(ctx, await lock(ctx, rowOf(NOTE_SUBJECTS[subject.type], subject)), options);
    return found(note, subject.type);
  });
}

export async function batchCall(
  ctx: Context,
  subjects: Selection<Table>,
  options: Options,
): Promise<Outcome> {
  return inChunks(
    ctx,
    subjects,
    { writes: ['notes'] },
    async (ctx, chunk) => (await attach(ctx, chunk, options)).length,
  );
}

async function attach(ctx: Context, chunk: Chunk<Table>, { origin, ...content }: Options): Promise<Note[]> {
  const { table, newsletterId, ids } = chunk;
  const author = { source: origin.source === 'admin' ? 'admin' : 'user', userId: origin.userId };
  const shared = { ...content, ...author, newsletterId, subjectTable: table, createdAt: ctx.clock.now() };

  if (table !== 'tags') {
    await recordEvent.batchCall(ctx, { ...chunk, table }, { type: 'note.created', origin });
  }
  return ctx.db.note.createManyAndReturn({ data: ids.map((subjectId) => ({ ...shared, subjectId })) });
}
