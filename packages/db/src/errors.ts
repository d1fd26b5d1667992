import { get } from 'es-toolkit/compat';

/** The Postgres error code behind an error, however Prisma wrapped it. */
export function sqlStateOf(error: unknown): string | undefined {
  const code: unknown =
    get(error, 'meta.driverAdapterError.cause.originalCode') ?? get(error, 'cause.originalCode');
  return typeof code === 'string' ? code : undefined;
}

export function isUniqueViolation(error: unknown): boolean {
  return sqlStateOf(error) === '23505';
}
