// The built product as a user runs it: real processes, in a folder of their own.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import { findRunningPostgres, startPostgres } from '@placket/cli/embedded/postgres';
import { freePort } from '@placket/cli/ports';
import { installRoot } from '@placket/config';
import { type Client, clientFor, token } from './client.ts';
import { launch, type Running } from './launch.ts';

type Variables = Record<string, string>;

export interface Product extends Running {
  demo: Record<
    'url' | 'email' | 'password' | 'api_key' | 'username' | 'database_url' | 'inbox_url' | 'stripe_url',
    string
  >;
  api: Client;
  visitor: Client;
}

export interface Install {
  dataDir: string;
  port: number;
  run(args: string[], variables?: Variables): Running;
  start(variables?: Variables): Promise<Product>;
}

const BIN = path.join(installRoot, 'bin/placket.js');

const cleanups: (() => Promise<unknown>)[] = [];
afterAll(async () => {
  for (const cleanup of cleanups.toReversed()) await cleanup();
});

/** With `history`, the demo has its readers, posts and prices. */
export async function freshInstall({ history }: { history: boolean } = { history: true }): Promise<Install> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'placket-e2e-'));
  const dataDir = path.join(folder, '.data');
  const port = await freePort();
  cleanups.push(async () => {
    const postgres = path.join(dataDir, 'postgres');
    if (await findRunningPostgres(postgres)) await (await startPostgres(postgres)).stop();
    rmSync(folder, { recursive: true });
  });

  function run(args: string[], variables: Variables = {}): Running {
    // None of the developer's variables are passed on, so nothing here can reach a real service.
    const env = {
      PATH: process.env['PATH'],
      PORT: String(port),
      SENDING_UNDO_SECONDS: '0',
      DEMO_HISTORY: String(history),
      ...variables,
    };
    const running = launch([process.execPath, BIN, ...args], { cwd: folder, env, detached: true });
    cleanups.push(() => running.stop('SIGKILL'));
    return running;
  }

  return {
    dataDir,
    port,
    run,
    async start(variables: Variables = {}): Promise<Product> {
      const running = run(['start'], variables);
      await running.waitUntil(() => running.output().includes('Placket is running'));

      const demo: Product['demo'] = JSON.parse(readFileSync(path.join(dataDir, 'demo.json'), 'utf8'));
      const url = `http://127.0.0.1:${port}`;
      return { ...running, demo, api: clientFor(url, () => token(demo.api_key)), visitor: clientFor(url) };
    },
  };
}
