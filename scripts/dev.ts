// `placket start`, rebuilt on every change. The database and the inbox stay up while the apps reload.
import { type ChildProcess, fork } from 'node:child_process';
import { rmSync } from 'node:fs';
import { watch } from 'rolldown';
import { build } from 'vite';
import { bundle, dashboard } from './bundle.ts';

// Vite sets NODE_ENV to `production`, which Placket must not inherit.
const env = { ...process.env };

// Emptied once, here: doing it at every rebuild would take the dashboard with it.
rmSync(bundle.output.dir, { recursive: true, force: true });
await build({ ...dashboard, build: { ...dashboard.build, watch: {}, minify: false, sourcemap: true } });

const watcher = watch({ ...bundle, output: { ...bundle.output, cleanDir: false } });
let placket: ChildProcess | undefined;

watcher.on('event', (event) => {
  if (event.code === 'ERROR') console.error(event.error.message);
  if (event.code !== 'BUNDLE_END') return;
  if (placket) placket.send('reload');
  else placket = fork('bin/placket.js', ['start'], { env }).on('exit', (code) => process.exit(code ?? 1));
});

for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) {
  process.on(event, () => (placket ? placket.kill('SIGTERM') : process.exit()));
}
