import { isEqual, pickBy } from 'es-toolkit';

/** Only what was edited is sent, so that a form does not undo what changed elsewhere while it was open. */
export function changesIn<Values extends Record<string, unknown>>(
  values: Values,
  initial: Values,
): Partial<Values> {
  return pickBy(values, (value, name) => !isEqual(value, initial[name]));
}
