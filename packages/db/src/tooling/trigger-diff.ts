import pg from 'pg';
import type { CompiledTrigger } from '../triggers/compile.ts';

/**
 * Applies a schema change to a scratch database and returns it wrapped in the trigger changes that it needs.
 * Postgres rewrites a trigger's SQL, so the only sound comparison is to install each one and read it back.
 */
export async function applyWithTriggers(
  session: pg.Client,
  schemaSql: string,
  declared: CompiledTrigger[],
): Promise<string[]> {
  const installed = await readTriggers(session);
  for (const key of installed.keys()) await session.query(`DROP TRIGGER ${key}`);
  await session.query(schemaSql);
  for (const { sql } of declared) await session.query(sql);
  const wanted = await readTriggers(session);

  const differs = (key: string): boolean => installed.get(key) !== wanted.get(key);
  return [
    ...[...installed.keys()].filter(differs).map((key) => `DROP TRIGGER ${key};`),
    schemaSql,
    ...declared.filter((trigger) => differs(keyOf(trigger))).map(({ sql }) => sql),
  ];
}

async function readTriggers(session: pg.Client): Promise<Map<string, string>> {
  const { rows } = await session.query<{ table: string; name: string; definition: string }>(`
    SELECT tgrelid::regclass::text AS table, tgname AS name, tgenabled::text || pg_get_triggerdef(oid) AS definition
    FROM pg_trigger WHERE tgfoid IN ('refuse'::regproc, 'tally'::regproc) ORDER BY 1, 2`);
  return new Map(rows.map((row) => [keyOf(row), row.definition]));
}

function keyOf({ table, name }: { table: string; name: string }): string {
  return `"${name}" ON "${table}"`;
}
