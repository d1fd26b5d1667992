// The pieces that request and response schemas are made of.
import { formatId, type IdKind, parseId } from '@placket/core';
import { isEqual } from 'es-toolkit';
import { z } from 'zod';

const MAX_REPEATS = 1000;

export const ColorSchema = z.string().regex(/^#(?:[0-9a-fA-F]{3}){1,2}$/, 'A colour looks like #0069FF.');
export const NumberSchema = z.int().min(1).max(1_000_000_000);
export const DaySchema = z.iso.date().refine((day) => day >= '1000', 'The year must have four digits.');
export const TimeSchemaOut = z.iso.datetime();
export const MetadataSchemaOut = z.record(z.string(), z.unknown());

/** A time without a zone is UTC. */
export const TimeSchemaIn = z.iso
  .datetime({ offset: true, local: true })
  .refine((text) => text >= '1000' && text < '9999', 'The year must be from 1000 to 9998.')
  .transform((text) => new Date(/(?:Z|[+-]\d\d:\d\d)$/.test(text) ? text : `${text}Z`));

export function idIn(kind: IdKind): z.ZodType<string, string> {
  return z.string().transform((text, check) => {
    const id = parseId(kind, text);
    if (!id)
      check.addIssue(`This is not an id like ${formatId(kind, '00000000-0000-0000-0000-000000000000')}.`);
    return id ?? z.NEVER;
  });
}

/** In an update, null means the same as leaving the field out. */
export function omissible<Output>(schema: z.ZodType<Output>): z.ZodOptional<z.ZodType<Output | undefined>> {
  return schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();
}

/** A query parameter that may be given more than once. */
export function repeatable<Output>(schema: z.ZodType<Output>): z.ZodOptional<z.ZodType<Output[]>> {
  return z.preprocess((value) => [value].flat(), z.array(schema).max(MAX_REPEATS)).optional();
}

/** A field of Buttondown's for a feature that Placket lacks. It is accepted while it asks for nothing. */
export function unsupported(...harmless: unknown[]): z.ZodOptional {
  const allowed = harmless.map((value) => JSON.stringify(value)).join(' or ');
  const error = `Placket does not support this. Leave it out${allowed ? `, or pass ${allowed}` : ''}.`;
  return z
    .unknown()
    .refine((value) => value === null || harmless.some((one) => isEqual(one, value)), {
      error,
      params: { type: 'unsupported' },
    })
    .optional()
    .describe(error);
}

export function timeOut(date: Date | null): string | null {
  return date?.toISOString() ?? null;
}

export function metadataOut(stored: unknown): Record<string, unknown> {
  return MetadataSchemaOut.parse(stored);
}
