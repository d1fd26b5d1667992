import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

export class MigrationError extends Error {}

export function readMigrations(folder: string): Migration[] {
  if (!existsSync(folder)) throw new MigrationError(`${folder} is missing from this install`);
  return readdirSync(folder)
    .filter((name) => /^\d{14}_/.test(name))
    .toSorted()
    .map((name) => {
      // A checkout that changes line endings has not edited the migration.
      const sql = readFileSync(path.join(folder, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}
