// A form carries only text, so numbers and booleans arrive as strings, and '' asks to unset a field.
import { z } from 'zod';
import { Refusal } from '../account/errors.ts';
import type { Metadata } from '../account/objects.ts';

export const text = z.string().min(1);
export const clearableText = z.string().transform((value) => value || null);
export const integer = z
  .string()
  .regex(/^\d{1,12}$/, 'expected a whole number')
  .transform(Number);
export const boolean = z.enum(['true', 'false']).transform((value) => value === 'true');
export const url = z.url({ protocol: /^https?$/ });
export const email = z.string().regex(/^[^\s@]+@[^\s@]+$/, 'expected an email address');
export const unset = z.literal('');
export const metadata = z.union([unset, z.record(z.string().max(40), z.string().max(500))]).optional();
export const nothing = z.strictObject({});

export function between(min: number, max: number): z.ZodType<number, string> {
  return integer.pipe(z.number().min(min).max(max));
}

export function mergeMetadata(current: Metadata, changes: z.output<typeof metadata>): Metadata {
  if (changes === '') return {};
  return Object.fromEntries(Object.entries({ ...current, ...changes }).filter(([, value]) => value !== ''));
}

export function parseParams<Params>(schema: z.ZodType<Params>, params: unknown): Params {
  const result = schema.safeParse(params, { reportInput: true });
  if (result.success) return result.data;

  // A misspelt parameter is also a missing one, and the spelling is the more useful news.
  const { issues } = result.error;
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
  if (unknown) {
    const param = nameOf([...unknown.path, ...unknown.keys.slice(0, 1)]);
    throw new Refusal(400, `Received unknown parameter: ${param}`, { code: 'parameter_unknown', param });
  }

  const [issue] = issues;
  const param = nameOf(issue?.path ?? []);
  throw issue?.input === undefined
    ? new Refusal(400, `Missing required parameter: ${param}`, { code: 'parameter_missing', param })
    : new Refusal(400, `Invalid ${param}: ${issue.message}`, { param });
}

function nameOf(path: PropertyKey[]): string {
  return path.map((key, depth) => (depth === 0 ? String(key) : `[${String(key)}]`)).join('');
}
