import { constantCase } from 'es-toolkit';
import { z } from 'zod';
import { SettingsSchema } from './schema.ts';

export interface Setting {
  /** Such as `['smtp', 'url']`. */
  path: string[];
  schema: z.ZodType;
}

export const allSettings: Setting[] = settingsIn(SettingsSchema);

export function variableName(path: readonly PropertyKey[]): string {
  return constantCase(path.filter((key) => typeof key === 'string').join(' '));
}

function settingsIn(schema: z.ZodType, path: string[] = []): Setting[] {
  const inner = schema instanceof z.ZodPrefault ? schema.unwrap() : schema;
  if (!(inner instanceof z.ZodObject)) return [{ path, schema }];
  return Object.entries<z.ZodType>(inner.shape).flatMap(([key, child]) => settingsIn(child, [...path, key]));
}
