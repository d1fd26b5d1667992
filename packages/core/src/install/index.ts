export * as prune from './actions/prune.ts';
export { checkHealth, type Health } from './selectors/health.ts';
export { migrateDatabase } from './migrate-database.ts';
export { openContext, type OpenContext } from './open-context.ts';
export { MigrationError } from '@placket/db';
