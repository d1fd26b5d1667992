import { setTimeout as sleep } from 'node:timers/promises';
import { type Database, type DatabasePool, type Permission, permit, sqlStateOf } from '@placket/db';
import type { Context, TransactionScope } from './context.ts';

export interface Intent {
  /** The tables that this action writes itself. The actions that it calls name their own. */
  writes: readonly Permission[];
}

type Work<Result> = (ctx: Context) => Promise<Result>;

const DEADLOCK = '40P01';
const ATTEMPTS = 5;

/**
 * Runs work atomically, allowed to write the named tables and no others.
 * Inside another action it joins that transaction. After a deadlock the outermost work runs again.
 */
export function transact<Result>(ctx: Context, { writes }: Intent, work: Work<Result>): Promise<Result> {
  return ctx.scope.kind === 'pool'
    ? begin(ctx, ctx.scope.pool, writes, work)
    : join(ctx, ctx.scope, writes, work);
}

async function begin<Result>(
  ctx: Context,
  pool: DatabasePool,
  writes: Intent['writes'],
  work: Work<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await pool.$transaction(async (db) => {
        await db.$executeRawUnsafe(permit(writes));
        return work(inside(ctx, db, { kind: 'transaction', writes, hasOpenChild: false }));
      });
    } catch (error) {
      if (sqlStateOf(error) !== DEADLOCK || attempt === ATTEMPTS) throw error;
      ctx.log.warn({ attempt, writes }, 'retrying after a deadlock');
      await sleep(Math.random() * 50 * attempt);
    }
  }
}

async function join<Result>(
  ctx: Context,
  parent: TransactionScope,
  writes: Intent['writes'],
  work: Work<Result>,
): Promise<Result> {
  // Two at once would share a connection, and so each other's permissions.
  if (parent.hasOpenChild) throw new Error('Actions in one transaction must be awaited one at a time.');
  parent.hasOpenChild = true;
  try {
    await ctx.db.$executeRawUnsafe(`SAVEPOINT action; ${permit(writes)}`);
    const result = await work(
      inside(ctx, ctx.db, { kind: 'transaction', writes, parent, hasOpenChild: false }),
    );
    await ctx.db.$executeRawUnsafe(`RELEASE action; ${permit(parent.writes)}`);
    return result;
  } catch (error) {
    // This undoes the permission along with the writes. If the connection is gone, the first error says more.
    await ctx.db.$executeRawUnsafe('ROLLBACK TO action; RELEASE action').catch(() => {});
    throw error;
  } finally {
    parent.hasOpenChild = false;
  }
}

function inside({ clock, settings, keys, log }: Context, db: Database, scope: TransactionScope): Context {
  return {
    db,
    scope,
    clock,
    settings,
    keys,
    log,
    get services(): never {
      throw new Error('No network calls inside a transaction. Enqueue a job instead.');
    },
  };
}
