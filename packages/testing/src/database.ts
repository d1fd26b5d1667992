import { createScratchDatabase, type ScratchDatabase } from '@placket/db/tooling';

export const postgresUrl: string = process.env['TEST_POSTGRES_URL'] ?? '';

/** A migrated database that nothing else uses. */
export function cloneDatabase(): Promise<ScratchDatabase> {
  if (!postgresUrl) throw new Error('Run the tests with "npm test", which starts their Postgres.');
  return createScratchDatabase(postgresUrl, process.env['TEST_TEMPLATE']);
}
