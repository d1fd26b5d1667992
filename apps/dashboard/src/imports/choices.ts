import type { Schemas } from '../api/client.ts';

export type Choices = NonNullable<Schemas['ImportUpdateInput']['metadata']>;
export type TableChoices = NonNullable<Choices['tables']>[string];

/** The server takes the whole set of choices each time, so the earlier ones are sent again. */
export function withTableChoice(choices: Choices, table: string, changes: TableChoices): Choices {
  return { ...choices, tables: { ...choices.tables, [table]: { ...choices.tables?.[table], ...changes } } };
}

const CHOICE =
  /"(columns|date_order|email_column|encoding|include|state|status_values|tables|unsubscribed_from_line)"/;

/** A message ends by telling a program which choice to set. An author has controls for that instead. */
export function forAuthors(message: string): string {
  const sentences = message.split(/(?<=\.) (?=[A-Z])/);
  const advice = sentences.findIndex((sentence, index) => index > 0 && CHOICE.test(sentence));
  return advice === -1 ? message : sentences.slice(0, advice).join(' ');
}

export function canBeIncluded({ reason }: { reason: string }): boolean {
  return reason.includes('"include"');
}
