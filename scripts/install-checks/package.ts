// Packs Placket, installs the tarball with plain npm outside the checkout, and uses it there.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { freePort } from '../../apps/cli/src/ports.ts';
import manifest from '../../package.json' with { type: 'json' };
import { launch, run } from '../../packages/testing/src/launch.ts';
import { startSmtp } from '../../packages/testing/src/smtp.ts';
import { root } from '../steps.js';
import { walkJourney } from './journey.ts';
import { outsideVariables } from './outside-variables.ts';
import { scratchFolder } from './scratch-folder.ts';

using folder = scratchFolder();
const cwd = folder.path;
const tarball = `./${manifest.name}-${manifest.version}.tgz`;

await run(['npm', 'pack', '--pack-destination', cwd], { cwd: root, env: outsideVariables });
fs.writeFileSync(path.join(cwd, 'package.json'), '{ "private": true }');
await run(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball], {
  cwd,
  env: outsideVariables,
});
console.log('The tarball installs.');

// None of the developer's settings are passed on, so nothing here can reach a real service.
const env = { PATH: outsideVariables['PATH'] };
const placket = path.join(cwd, 'node_modules/.bin/placket');
assert.match(await run([placket, '--help'], { cwd, env }), /^Usage: placket/);
assert.equal(await run([placket, '--version'], { cwd, env }), `${manifest.version}\n`);

const installed = (): string[] => fs.globSync('node_modules/placket/{*,.*}', { cwd });
const before = installed();

await using running = new AsyncDisposableStack();
const smtp = running.adopt(await startSmtp(), (it) => it.stop());
const settings = {
  PORT: String(await freePort()),
  SMTP_URL: smtp.url,
  SENDING_UNDO_SECONDS: '0',
  DEMO_HISTORY: 'false',
};
const product = launch([placket, 'start'], { cwd, env: { ...env, ...settings } });
running.use(product);

await product.waitUntil(() => product.output().includes('API key'));
await walkJourney(product.output(), (address) => smtp.mails.filter(({ to }) => to === address));
assert.equal(await product.stop(), 0, product.output());

assert.ok(fs.existsSync(path.join(cwd, '.data/postgres')), 'The database is not in .data.');
assert.deepEqual(installed(), before);
console.log('"placket start" serves a reader from sign-up to unsubscribe, with its data in .data.');
