import { chunk as split } from 'es-toolkit';
import type { Context } from './context.ts';
import { type Chunk, isLocked, lock, type OwnedTable, type Selection } from './selection.ts';
import { type Intent, transact } from './transact.ts';

/** Large enough to hide the cost of a round trip, and small enough that a reader never waits long for a lock. */
export const CHUNK_SIZE = 2000;

export interface Outcome {
  matched: number;
  changed: number;
  /** Which those were, if the selection was a list and the action knows. */
  changedIds: string[];
}

/** Returns the part of the chunk that it changed, or how many rows that is. */
type Work<Name extends OwnedTable> = (
  ctx: Context,
  chunk: Chunk<Name>,
) => Promise<{ ids: readonly string[] } | number>;

/** Runs work on a selection, one locked chunk and one `transact` at a time. */
export async function inChunks<Name extends OwnedTable>(
  ctx: Context,
  selection: Selection<Name>,
  intent: Intent,
  work: Work<Name>,
): Promise<Outcome> {
  const outcome: Outcome = { matched: 0, changed: 0, changedIds: [] };

  async function run(take: (ctx: Context) => Chunk<Name> | Promise<Chunk<Name>>): Promise<Chunk<Name>> {
    const [chunk, changed] = await transact(ctx, intent, async (ctx) => {
      const chunk = await take(ctx);
      return [chunk, chunk.ids.length > 0 ? await work(ctx, chunk) : 0];
    });
    outcome.matched += chunk.ids.length;
    outcome.changed += typeof changed === 'number' ? changed : changed.ids.length;
    if ('ids' in selection && typeof changed !== 'number') outcome.changedIds.push(...changed.ids);
    return chunk;
  }

  if (isLocked(ctx, selection)) {
    if (selection.ids.length > 0) await run(() => selection);
  } else if ('ids' in selection) {
    const sorted = [...new Set(selection.ids)].toSorted();
    for (const ids of split(sorted, CHUNK_SIZE)) await run((ctx) => lock(ctx, { ...selection, ids }));
  } else {
    let afterId: string | undefined;
    do {
      const { ids } = await run((ctx) => lock(ctx, selection, { afterId, limit: CHUNK_SIZE }));
      afterId = ids[CHUNK_SIZE - 1];
    } while (afterId);
  }
  return outcome;
}
