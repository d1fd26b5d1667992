import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from '@placket/config';
import { openContext, type OpenContext } from '@placket/core/install';
import pg from 'pg';
import { findRunningPostgres, type Postgres, startPostgres } from './embedded/postgres.ts';
import { Failure } from './failure.ts';

/** An advisory lock, held by the one process that will stop the embedded server. It dies with its holder. */
const OWNER_LOCK = 7_522_538;
const OWNER_WAIT_MS = 5000;

/** The configured database, or the embedded one, started for this process and stopped by it. */
export async function ownDatabase(settings: Settings): Promise<Postgres> {
  if (settings.database.url) return reach(settings.database.url);

  // An earlier Placket may still be on its way out.
  for (const deadline = Date.now() + OWNER_WAIT_MS; Date.now() < deadline; await sleep(200)) {
    const postgres = await startPostgres(folderOf(settings));
    if (await takeOwnership(postgres.url)) return postgres;
  }
  throw new Failure(
    `another Placket is running on ${settings.dataDir}; stop it, or set DATA_DIR and PORT to run a second`,
  );
}

/** For a process that must not own the database: the configured one, or that of a running `placket start`. */
export async function sharedDatabase(settings: Settings): Promise<string> {
  const { url } = settings.database;
  const shared = url ? (await reach(url)).url : await findRunningPostgres(folderOf(settings));
  if (!shared) throw new Failure('this command needs DATABASE_URL; "placket start" brings a database');
  return shared;
}

/** For a short command, which may run beside `placket start`. */
export async function withDatabase<Result>(
  settings: Settings,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const running = settings.database.url ? undefined : await findRunningPostgres(folderOf(settings));
  if (running) return work(running);
  const database = await ownDatabase(settings);
  return work(database.url).finally(() => database.stop());
}

export async function withContext<Result>(
  settings: Settings,
  url: string,
  work: (ctx: OpenContext) => Promise<Result>,
): Promise<Result> {
  const ctx = await openContext({ ...settings, database: { ...settings.database, url } });
  return work(ctx).finally(() => ctx.close());
}

export function makeDataDir({ dataDir }: Settings): string {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    return dataDir;
  } catch (error) {
    throw new Failure(`cannot create DATA_DIR (${String(error)})`);
  }
}

export function folderOf(settings: Settings): string {
  return path.join(makeDataDir(settings), 'postgres');
}

async function reach(url: string): Promise<Postgres> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  await client.connect().catch((error: NodeJS.ErrnoException) => {
    throw new Failure(`cannot reach the database (${error.message || error.code}); check DATABASE_URL`);
  });
  await client.end();
  return { url, stop: () => Promise.resolve() };
}

async function takeOwnership(url: string): Promise<boolean> {
  const session = new pg.Client(url);
  // The session is left open, and ends with an error when the server stops.
  session.on('error', () => {});
  const isOurs = await session
    .connect()
    .then(() => session.query('SELECT WHERE pg_try_advisory_lock($1)', [OWNER_LOCK]))
    .then(
      ({ rowCount }) => rowCount === 1,
      () => false,
    );
  if (!isOurs) await session.end();
  return isOurs;
}
