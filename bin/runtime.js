// Plain JavaScript, because it runs on the user's own Node before anything is built.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import path from 'node:path';

const NEEDED_MAJOR = 24;

/** @returns {boolean} */
export function isRecentNode() {
  return Number.parseInt(process.versions.node, 10) >= NEEDED_MAJOR;
}

/** @returns {string} The binary that the `node` package installed. */
export function recentNode() {
  const manifest = createRequire(import.meta.url).resolve('node/package.json');
  const binary = path.join(path.dirname(manifest), 'bin', 'node');
  if (existsSync(binary)) return binary;
  if (isRecentNode()) return process.execPath;
  console.error(
    `placket: use Node ${NEEDED_MAJOR}, or run "npm rebuild node" to fetch it for Placket alone.`,
  );
  return process.exit(1);
}

/**
 * Runs a script on the recent Node as if it were this process: same streams, signals and exit code.
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 * @returns {void}
 */
export function handOver(args, env = process.env) {
  // The IPC channel carries nothing. It closes when this process is killed, which tells the child to stop.
  const child = spawn(recentNode(), args, { env, stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('exit', (code, signal) => process.exit(code ?? 128 + (signal ? constants.signals[signal] : 0)));
}
