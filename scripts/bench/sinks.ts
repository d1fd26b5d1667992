import { type ChildProcess, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { freePort } from '../../apps/cli/src/ports.ts';
import { findProgram } from '../../packages/testing/src/programs.ts';

export interface SinkProcess extends Disposable {
  name: string;
  url: string;
  child: ChildProcess;
}

export async function ownSink(delayMs: number = 0): Promise<SinkProcess> {
  const child = fork(path.join(import.meta.dirname, 'sink-process.ts'), [String(delayMs)]);
  const [url] = await once(child, 'message');
  return { name: 'our own sink', url, child, [Symbol.dispose]: () => void child.kill() };
}

/** Postfix's, if it is on the PATH. */
export async function fastestSink(): Promise<SinkProcess> {
  const program = findProgram('smtp-sink');
  if (!program) return ownSink();

  const address = `127.0.0.1:${await freePort()}`;
  const child = spawn(program, [...(process.getuid?.() === 0 ? ['-u', 'nobody'] : []), address, '100'], {
    stdio: 'inherit',
  });
  return { name: 'smtp-sink', url: `smtp://${address}`, child, [Symbol.dispose]: () => void child.kill() };
}
