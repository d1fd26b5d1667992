// For development only: this leans on Prisma's internals, and is never part of the built product.
export { pendingSql, type Sources, writeMigration } from './pending.ts';
export { createScratchDatabase, type ScratchDatabase } from './scratch-database.ts';
