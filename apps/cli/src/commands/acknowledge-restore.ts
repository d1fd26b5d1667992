import type { Settings } from '@placket/core';
import { releaseHold } from '@placket/core/install';
import { withContext, withDatabase } from '../database.ts';

export async function acknowledgeRestore(settings: Settings): Promise<void> {
  const wasHeld = await withDatabase(settings, (url) => withContext(settings, url, releaseHold.call));
  console.log(wasHeld ? 'Sending goes on within a minute.' : 'Sending was not on hold.');
}
