import path from 'node:path';
import type { Settings } from '@placket/config';
import { migrateDatabase } from '@placket/core/install';
import { printBanner } from '../banner.ts';
import { makeDataDir, ownDatabase, withContext } from '../database.ts';
import { ensureDemo } from '../demo/ensure.ts';
import type { Inbox } from '../embedded/inbox.ts';
import { stopRequested } from '../lifetime.ts';
import { assertPortFree } from '../ports.ts';
import { supervise } from '../supervise.ts';

export async function start(settings: Settings): Promise<void> {
  const stop = stopRequested();
  // Whatever has been started is stopped in reverse, also when a later step fails.
  await using running = new AsyncDisposableStack();

  const database = running.adopt(await ownDatabase(settings), (it) => it.stop());
  await assertPortFree(settings.port, settings.bindAddress);
  await migrateDatabase(database.url);
  const inbox = settings.smtp.url ? undefined : running.adopt(await openInbox(settings), (it) => it.stop());

  const { demo, log } = await withContext(settings, database.url, async (ctx) => ({
    demo: settings.demo ? await ensureDemo(ctx, inbox?.webUrl) : undefined,
    log: ctx.log,
  }));

  const env = { ...process.env, DATABASE_URL: database.url, SMTP_URL: inbox?.smtpUrl ?? settings.smtp.url };
  const apps = [supervise('server', env, log), supervise('worker', env, log)];
  running.defer(async () => {
    await Promise.all(apps.map((app) => app.stop()));
  });

  if (await Promise.race([Promise.all(apps.map((app) => app.ready)), stop])) {
    printBanner('Placket is running. Ctrl-C stops it.', settings, { demo, inboxUrl: inbox?.webUrl });
  }
  // `npm run dev` sends this after each build.
  process.on('message', (message) => message === 'reload' && apps.forEach((app) => app.reload()));
  await stop;
}

async function openInbox(settings: Settings): Promise<Inbox> {
  const { startInbox } = await import('../embedded/inbox.ts');
  return startInbox(path.join(makeDataDir(settings), 'inbox'));
}
