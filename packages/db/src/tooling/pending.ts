import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readMigrations } from '../migrations/files.ts';
import { migrate } from '../migrations/migrate.ts';
import { withSession } from '../session.ts';
import { compileTriggers } from '../triggers/compile.ts';
import type { Rule } from '../triggers/declare.ts';
import { diffSchema } from './schema-diff.ts';
import { createScratchDatabase } from './scratch-database.ts';
import { applyWithTriggers } from './trigger-diff.ts';

export interface Sources {
  schema: string;
  triggers: Record<string, Rule[]>;
  /** The folder of migrations. */
  migrations: string;
}

/** The SQL that takes a fully migrated database to the declared schema and triggers. Empty without drift. */
export async function pendingSql(
  serverUrl: string,
  { schema, triggers, migrations }: Sources,
): Promise<string> {
  const database = await createScratchDatabase(serverUrl);
  try {
    await migrate(database.url, migrations);
    const schemaSql = await diffSchema(database.url, schema);
    const statements = await withSession(database.url, (session) =>
      applyWithTriggers(session, schemaSql, compileTriggers(triggers)),
    );
    return statements.filter(Boolean).join('\n\n');
  } finally {
    await database.drop();
  }
}

export function writeMigration(folder: string, name: string, sql: string): string {
  const now = Number(new Date().toISOString().replaceAll(/\D/g, '').slice(0, 14));
  const latest = Number.parseInt(readMigrations(folder).at(-1)?.name ?? '0', 10);
  const file = path.join(folder, `${Math.max(now, latest + 1)}_${name}`, 'migration.sql');
  mkdirSync(path.dirname(file));
  writeFileSync(file, `${sql}\n`);
  return file;
}
