// `new <name>` writes the migration that the schema and the triggers call for. `check` fails if there is one.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { startTemporaryPostgres } from '../apps/cli/src/embedded/postgres.ts';
import { pendingSql, writeMigration } from '../packages/db/src/tooling/index.ts';
import { triggers } from '../prisma/triggers.ts';

const [command, name = ''] = process.argv.slice(2);
if (command !== 'check' && !/^[a-z][a-z0-9_]*$/.test(name)) {
  console.error('Name the migration in snake_case: npm run new:migration -- add_snoozed_until');
  process.exit(1);
}

const folder = path.join(import.meta.dirname, '../prisma');
const migrations = path.join(folder, 'migrations');
const schema = readFileSync(path.join(folder, 'schema.prisma'), 'utf8');

const postgres = await startTemporaryPostgres();
const sql = await pendingSql(postgres.url, { schema, triggers, migrations }).finally(() => postgres.stop());

if (command === 'new') {
  const file = writeMigration(migrations, name, sql);
  console.log(`Wrote ${path.relative('.', file)}${sql ? '' : ', empty, for SQL of your own'}.`);
} else if (sql) {
  console.error(`The migrations lack this. Run "npm run new:migration -- <name>".\n\n${sql}`);
  process.exitCode = 1;
} else {
  console.log('The migrations match the schema and the triggers.');
}

// Prisma's schema engine would keep the process alive for another ten seconds.
process.exit();
