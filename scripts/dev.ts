// `placket start`, rebuilt on every change. The database and the inbox stay up while the apps reload.
import { type ChildProcess, fork } from 'node:child_process';
import { watch } from 'rolldown';
import { bundle } from './bundle.ts';

const watcher = watch(bundle);
let placket: ChildProcess | undefined;

watcher.on('event', (event) => {
  if (event.code === 'ERROR') console.error(event.error.message);
  if (event.code !== 'BUNDLE_END') return;
  if (placket) placket.send('reload');
  else placket = fork('bin/placket.js', ['start']).on('exit', (code) => process.exit(code ?? 1));
});

for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) {
  process.on(event, () => (placket ? placket.kill('SIGTERM') : process.exit()));
}
