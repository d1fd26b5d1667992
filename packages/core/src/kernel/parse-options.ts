import type { z } from 'zod';
import { InvalidError } from './errors.ts';

/** Reads the `metadata` of a bulk action or an automation's step, whose shape depends on its type. */
export function parseOptions<Options>(schema: z.ZodType<Options>, metadata: unknown, code: string): Options {
  const { success, data, error } = schema.safeParse(metadata);
  if (success) return data;

  const problems = error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
  throw new InvalidError(code, problems.slice(0, 5).join('; '));
}
