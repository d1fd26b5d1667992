import { constantCase } from 'es-toolkit';
import { z } from 'zod';
import { SettingsSchema } from './schema.ts';

/** The path of every setting, such as `['smtp', 'url']`. */
export const settingPaths: string[][] = pathsIn(SettingsSchema);

export function variableName(path: readonly PropertyKey[]): string {
  return constantCase(path.filter((key) => typeof key === 'string').join(' '));
}

function pathsIn(schema: z.core.$ZodType): string[][] {
  const inner = schema instanceof z.ZodPrefault ? schema.unwrap() : schema;
  if (!(inner instanceof z.ZodObject)) return [[]];
  return Object.entries<z.core.$ZodType>(inner.shape).flatMap(([key, child]) =>
    pathsIn(child).map((rest) => [key, ...rest]),
  );
}
