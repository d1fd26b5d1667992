import { inspect } from 'node:util';
import { SettingsError } from '@placket/config';
import { Failure } from './failure.ts';

/** One line for what the user can fix, and the whole stack for a bug. */
export async function explain(error: unknown): Promise<string> {
  if (error instanceof Failure || error instanceof SettingsError) return `placket: ${error.message}`;

  const { ApplicationError } = await import('@placket/core');
  const { BackupError, MigrationError } = await import('@placket/core/install');
  const isExpected =
    error instanceof ApplicationError || error instanceof MigrationError || error instanceof BackupError;
  return `placket: ${isExpected ? error.message : inspect(error)}`;
}
