import { snakeCase } from 'es-toolkit';
import { Prisma } from './generated/client.ts';

/** A piece of SQL whose values travel as parameters. `raw` is for names in our own code, never for input. */
export type Sql = Prisma.Sql;
export const { sql, raw, join } = Prisma;

export function column(field: string): Sql {
  return raw(`"${snakeCase(field)}"`);
}

export function allOf(conditions: readonly (Sql | undefined)[]): Sql {
  const present = conditions.filter((condition) => condition !== undefined);
  return present.length > 0 ? join(present, ') AND (', '((', '))') : sql`TRUE`;
}

export function anyOf(conditions: readonly Sql[]): Sql {
  return conditions.length > 0 ? join(conditions, ') OR (', '((', '))') : sql`FALSE`;
}

export function isSql(value: unknown): value is Sql {
  return value instanceof Prisma.Sql;
}
