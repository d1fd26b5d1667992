import { hostname } from 'node:os';
import type { Settings } from '@placket/config';
import { checkHealth } from '@placket/core/install';
import { sharedDatabase, withContext } from '../database.ts';
import { Failure } from '../failure.ts';

export async function checkWorker(settings: Settings): Promise<void> {
  const { workers } = await withContext(settings, await sharedDatabase(settings), checkHealth);
  // Postgres cuts a long session name short.
  if (!workers.some((host) => hostname().startsWith(host))) {
    throw new Failure('no worker is running on this host');
  }
}
