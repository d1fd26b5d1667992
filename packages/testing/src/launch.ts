import { spawn } from 'node:child_process';
import { until } from './eventually.ts';

export interface Place {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  uid?: number;
  gid?: number;
  /** Gives it a process group of its own, all of which `stop` then signals, as a terminal does. */
  detached?: boolean;
}

export interface Running extends AsyncDisposable {
  output(): string;
  exited: Promise<number | null>;
  /** Gives up at once if the program dies. */
  waitUntil(isReady: () => boolean | Promise<boolean>): Promise<void>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export function launch([program = '', ...args]: string[], place: Place = {}): Running {
  const child = spawn(program, args, { ...place, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let hasEnded = false;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += String(text)));
  child.on('error', (error) => (output += error.message));
  const exited = new Promise<number | null>((resolve) => child.on('close', resolve)).finally(
    () => (hasEnded = true),
  );

  function stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    if (!place.detached) child.kill(signal);
    else if (child.pid && !hasEnded) process.kill(-child.pid, signal);
    return exited;
  }

  async function waitUntil(isReady: () => boolean | Promise<boolean>): Promise<void> {
    const isOver = await until('it is ready', async () => hasEnded || (await isReady())).catch(() => false);
    if (!isOver || hasEnded) throw new Error(`${program} was never ready:\n${output}`);
  }

  return {
    exited,
    stop,
    waitUntil,
    output: () => output,
    [Symbol.asyncDispose]: () => stop().then(() => {}),
  };
}

/** Returns what the command printed, which is also the error if it fails. */
export async function run(command: string[], place: Place): Promise<string> {
  const running = launch(command, place);
  if ((await running.exited) !== 0) throw new Error(`"${command.join(' ')}" failed:\n${running.output()}`);
  return running.output();
}
