import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { freshInstall } from '@placket/testing/product';

const install = await freshInstall();
const fileNamed = (name) => path.join(install.dataDir, name);

async function placket(...args) {
  const run = install.run(args);
  return { code: await run.exited, output: run.output() };
}

/** The rows of a backup, less its first line and the hold that a restore adds. */
const rowsOf = (name) =>
  String(gunzipSync(readFileSync(fileNamed(name))))
    .replace(/.*\n/, '')
    .replace(/(\{"table":"holds".*\n)[^\\]*/, '$1')
    .split('\n')
    .toSorted();

test('a backup of the running demo is restored row for row, with sending on hold', async () => {
  const product = await install.start();
  await product.api
    .post('/v1/subscribers', {
      email_address: 'ada@example.com',
      type: 'regular',
      notes: 'Tab\t, \\.\n\\.\n, \u2028 and é',
    })
    .expect(201);
  expect((await placket('backup', fileNamed('first'))).code).toBe(0);
  await product.api.delete('/v1/subscribers/ada@example.com').expect(204);
  await product.stop();

  expect(await placket('restore', fileNamed('first'))).toEqual({
    code: 0,
    output: expect.stringContaining('Sending is on hold'),
  });
  await placket('backup', fileNamed('second'));

  expect(rowsOf('first').length).toBeGreaterThan(3000);
  expect(rowsOf('second')).toEqual(rowsOf('first'));
  expect((await placket('acknowledge-restore')).output).toMatch(/^Sending goes on/);
});

test('a backup that was cut short is refused in one line, and changes nothing', async () => {
  await placket('migrate');
  await placket('backup', fileNamed('whole'));
  writeFileSync(fileNamed('short'), readFileSync(fileNamed('whole')).subarray(0, -100));

  expect(await placket('restore', fileNamed('short'))).toEqual({
    code: 1,
    output: expect.stringMatching(/^placket: cannot read .*\n$/),
  });
  expect((await placket('acknowledge-restore')).output).toMatch(/was not on hold/);
});
