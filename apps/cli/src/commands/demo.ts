import type { Settings } from '@placket/config';
import { printBanner } from '../banner.ts';
import { withContext, withDatabase } from '../database.ts';
import type { StandIns } from '../demo/credentials.ts';
import { ensureDemo } from '../demo/ensure.ts';
import { Failure } from '../failure.ts';

export async function demo(settings: Settings, standIns: StandIns): Promise<void> {
  if (!settings.demo) throw new Failure(`the demo is off in the ${settings.environment} environment`);
  const made = await withDatabase(settings, (url) =>
    withContext(settings, url, (ctx) => ensureDemo(ctx, standIns)),
  );
  if (!made) throw new Failure('the demo needs a database that has no accounts yet');
  printBanner('The demo newsletter is ready.', settings, { demo: made, ...standIns });
}
