import type { Schemas } from '../api/client.ts';

export type Choices = NonNullable<Schemas['ImportUpdateInput']['metadata']>;
export type TableChoices = NonNullable<Choices['tables']>[string];

/** The server takes the whole set of choices each time, so the earlier ones are sent again. */
export function withTableChoice(choices: Choices, table: string, changes: TableChoices): Choices {
  return { ...choices, tables: { ...choices.tables, [table]: { ...choices.tables?.[table], ...changes } } };
}
