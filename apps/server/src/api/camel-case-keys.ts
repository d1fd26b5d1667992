import { camelCase, mapKeys } from 'es-toolkit';

type CamelCase<Key> = Key extends `${infer Head}_${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Key;
type CamelCased<Fields> = { [Key in keyof Fields as CamelCase<Key>]: Fields[Key] };

/** From the API's spelling to the code's. Only the top level changes, so metadata keeps its keys. */
export function camelCaseKeys<Fields extends Record<string, unknown>>(fields: Fields): CamelCased<Fields> {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- The type above does to keys what this line does.
  return mapKeys(fields, (_, key) => camelCase(key)) as CamelCased<Fields>;
}
