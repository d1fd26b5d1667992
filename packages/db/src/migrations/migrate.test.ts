import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { postgresUrl } from '@placket/testing/database';
import { withSession } from '../session.ts';
import { createScratchDatabase, writeMigration } from '../tooling/index.ts';
import { assertMigrated, migrate } from './migrate.ts';

let database, folder, first;

beforeEach(async () => {
  database = await createScratchDatabase(postgresUrl);
  folder = mkdtempSync(path.join(os.tmpdir(), 'placket-migrations-'));
  first = writeMigration(folder, 'first', 'CREATE TABLE one ();');
});

afterEach(async () => {
  await database.drop();
  rmSync(folder, { recursive: true });
});

test('processes that migrate at once apply each migration once', async () => {
  const applied = await Promise.all([1, 2, 3].map(() => migrate(database.url, folder)));

  expect(applied.flat()).toEqual([expect.stringMatching(/_first$/)]);
});

test('a user who may not create tables is told what they lack', async () => {
  const url = new URL(database.url);
  url.searchParams.set('options', '-c role=pg_read_all_data');

  await expect(migrate(url.href, folder)).rejects.toThrow('should own the database');
});

test('a database that is behind is refused until it is migrated', async () => {
  await expect(assertMigrated(database.url, folder)).rejects.toThrow('run "placket migrate"');
  await migrate(database.url, folder);
  await expect(assertMigrated(database.url, folder)).resolves.toBeUndefined();
});

test.each([
  ['edited', () => appendFileSync(first, '-- more'), /_first was edited/],
  [
    'unknown to this version',
    () => rmSync(path.dirname(first), { recursive: true }),
    /_first, which this version lacks/,
  ],
])('an applied migration that is %s is refused', async (_, tamper, expected) => {
  await migrate(database.url, folder);

  tamper();

  await expect(migrate(database.url, folder)).rejects.toThrow(expected);
});

test('an install without its migrations says so', async () => {
  await expect(migrate(database.url, path.join(folder, 'gone'))).rejects.toThrow('gone is missing');
});

test('a migration that fails leaves nothing of itself', async () => {
  writeMigration(folder, 'second', 'CREATE TABLE two (); SELECT 1 / 0;');

  await expect(migrate(database.url, folder)).rejects.toThrow(/_second failed and was rolled back/);

  const { rows } = await withSession(database.url, (db) =>
    db.query(`SELECT to_regclass('one') AS one, to_regclass('two') AS two`),
  );
  expect(rows).toEqual([{ one: 'one', two: null }]);
});
