// The built product as a user runs it: real processes, in a folder of their own.
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import { findRunningPostgres, startPostgres } from '@placket/cli/embedded/postgres';
import { freePort } from '@placket/cli/ports';
import { installRoot } from '@placket/config';
import { type Client, clientFor, token } from './client.ts';
import { eventually } from './eventually.ts';

type Variables = Record<string, string>;

export interface Run {
  output(): string;
  exited: Promise<number | null>;
  /** Signals the whole process group, as a terminal does, and waits for the command to end. */
  signal(name: NodeJS.Signals): Promise<number | null>;
  child: ChildProcess;
}

export interface Product extends Run {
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
  run(args: string[], variables?: Variables): Run;
  start(variables?: Variables): Promise<Product>;
}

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

  // None of the developer's variables are passed on, so nothing here can reach a real service.
  const run = (args: string[], variables: Variables = {}): Run =>
    launch(args, folder, {
      PATH: process.env['PATH'] ?? '',
      PORT: String(port),
      SENDING_UNDO_SECONDS: '0',
      DEMO_HISTORY: String(history),
      ...variables,
    });

  return {
    dataDir,
    port,
    run,
    async start(variables: Variables = {}): Promise<Product> {
      const running = run(['start'], variables);
      const isUp = (): boolean => running.output().includes('Placket is running');
      await eventually(() => {
        if (!isUp() && running.child.exitCode === null) {
          throw new Error(`Still starting: ${running.output()}`);
        }
      });
      if (!isUp()) throw new Error(running.output());

      const demo: Product['demo'] = JSON.parse(readFileSync(path.join(dataDir, 'demo.json'), 'utf8'));
      const url = `http://127.0.0.1:${port}`;
      return { ...running, demo, api: clientFor(url, () => token(demo.api_key)), visitor: clientFor(url) };
    },
  };
}

function launch(args: string[], cwd: string, env: Variables): Run {
  const child = spawn(process.execPath, [path.join(installRoot, 'bin/placket.js'), ...args], {
    cwd,
    env,
    detached: true,
  });
  let output = '';
  let isOver = false;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += String(text)));
  const exited = new Promise<number | null>((resolve) => child.on('close', resolve)).finally(
    () => (isOver = true),
  );

  const signal = (name: NodeJS.Signals): Promise<number | null> => {
    if (child.pid && !isOver) process.kill(-child.pid, name);
    return exited;
  };
  cleanups.push(() => signal('SIGKILL'));
  return { child, exited, signal, output: () => output };
}
