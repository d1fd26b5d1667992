import { spawn } from 'node:child_process';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../steps.js';

export interface Place {
  cwd: string;
  env: Record<string, string | undefined>;
  uid?: number;
  gid?: number;
}

export interface Running extends AsyncDisposable {
  output(): string;
  hasEnded(): boolean;
  exited: Promise<number | null>;
  /** Asks it to stop, as Docker or a service manager does. */
  stop(): Promise<number | null>;
}

const PATIENCE_MS = 120_000;

/** The caller's variables, which say how to reach npm's registry, less those that lead into this checkout. */
export const outsideVariables: Place['env'] = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_|loglevel))/.test(name),
    ),
  ),
  PATH: (process.env['PATH'] ?? '')
    .split(path.delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(path.delimiter),
};

export function launch([program = '', ...args]: string[], place: Place): Running {
  const child = spawn(program, args, { ...place, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let hasEnded = false;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += String(text)));
  child.on('error', (error) => (output += error.message));
  const exited = new Promise<number | null>((resolve) => child.on('close', resolve)).finally(
    () => (hasEnded = true),
  );
  const stop = (): Promise<number | null> => (child.kill(), exited);
  return {
    exited,
    stop,
    output: () => output,
    hasEnded: () => hasEnded,
    [Symbol.asyncDispose]: () => stop().then(() => {}),
  };
}

/** Returns what the command printed, which is also the error if it fails. */
export async function run(command: string[], place: Place): Promise<string> {
  const running = launch(command, place);
  if ((await running.exited) !== 0) throw new Error(`"${command.join(' ')}" failed:\n${running.output()}`);
  return running.output();
}

/** Waits for a program to be ready, and gives up at once if it dies. */
export async function waitFor(running: Running, isReady: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await isReady())) {
    if (running.hasEnded() || Date.now() > deadline) throw new Error(`Never ready:\n${running.output()}`);
    await sleep(500);
  }
}
