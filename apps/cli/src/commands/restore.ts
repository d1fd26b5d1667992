import { existsSync, renameSync, rmSync } from 'node:fs';
import type { Settings } from '@placket/core';
import { holdSending, restoreInto } from '@placket/core/install';
import { holdWarning } from '../banner.ts';
import { folderOf, ownDatabase, withContext } from '../database.ts';
import { findRunningPostgres, startPostgres } from '../embedded/postgres.ts';
import { Failure } from '../failure.ts';

/** Builds a new database beside the old one and swaps them, so a restore that fails changes nothing. */
export async function restore(settings: Settings, file: string): Promise<void> {
  if (settings.database.url) {
    throw new Failure('restore is for the embedded database, and DATABASE_URL is set');
  }

  const folder = folderOf(settings);
  const hasOld = existsSync(folder);
  // Owning it for a moment proves that no Placket is using it, and stops a server that outlived one.
  if (hasOld && (await findRunningPostgres(folder))) await (await ownDatabase(settings)).stop();

  const draft = `${folder}.restoring-${process.pid}`;
  const postgres = await startPostgres(draft);
  try {
    const since = await restoreInto(postgres.url, file);
    await withContext(settings, postgres.url, (ctx) => holdSending.call(ctx, since));
    await postgres.stop();

    const old = `${folder}.replaced-${Date.now()}`;
    if (hasOld) renameSync(folder, old);
    renameSync(draft, folder);
    console.log(
      `Restored.${hasOld ? ` The database that it replaced is in ${old}.` : ''}\n\n${holdWarning(since)}`,
    );
  } finally {
    await postgres.stop();
    rmSync(draft, { recursive: true, force: true });
  }
}
