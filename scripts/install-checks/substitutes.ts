// What runs in place of the images that are not ours.
import assert from 'node:assert/strict';
import pg from 'pg';
import { startTemporaryPostgres } from '../../apps/cli/src/embedded/postgres.ts';
import { launchRedis } from '../../packages/testing/src/redis.ts';
import type { Service } from './compose-file.ts';
import type { Ports } from './network.ts';

/** Returns the ports of the substitute, which runs until `running` is disposed of. */
export async function startSubstitute(
  service: Service,
  { folder, smtpPort, running }: { folder: string; smtpPort: number; running: AsyncDisposableStack },
): Promise<Ports[string]> {
  const [image] = service.image?.split(':') ?? [];
  if (image === 'postgres') return { inside: 5432, here: await startPostgres(service, running) };
  if (image === 'redis') return { inside: 6379, here: await startRedis(service, folder, running) };
  if (image === 'axllent/mailpit') return { inside: 1025, here: smtpPort };
  return assert.fail(`This check has no substitute for ${service.image}.`);
}

async function startPostgres({ environment }: Service, running: AsyncDisposableStack): Promise<number> {
  const { POSTGRES_USER: user = 'postgres', POSTGRES_PASSWORD: password = '' } = environment;
  const { url } = running.adopt(await startTemporaryPostgres(), (postgres) => postgres.stop());

  const client = new pg.Client(url);
  await client.connect();
  if (user !== client.user) await client.query(`CREATE USER ${pg.escapeIdentifier(user)} SUPERUSER`);
  await client.query(`CREATE DATABASE ${pg.escapeIdentifier(environment['POSTGRES_DB'] ?? user)}`);
  // Stopping the embedded server takes its own password, so that is put back first.
  const setPassword = (to: string): Promise<unknown> =>
    client.query(`ALTER USER ${pg.escapeIdentifier(user)} PASSWORD ${pg.escapeLiteral(to)}`);
  await setPassword(password);
  running.defer(() => setPassword(new URL(url).password).then(() => client.end()));
  return client.port;
}

async function startRedis({ command }: Service, cwd: string, running: AsyncDisposableStack): Promise<number> {
  const { url } = running.use(await launchRedis(command, cwd));
  return Number(new URL(url).port);
}
