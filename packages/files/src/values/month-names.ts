import { fold } from '../text/tidy.ts';

const LOCALES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'da', 'nb', 'pl', 'tr', 'ru'];

let months: Map<string, number> | undefined;

/** Counts from 1. */
export function monthNamed(word: string): number | undefined {
  months ??= listMonths();
  return months.get(fold(word));
}

function listMonths(): Map<string, number> {
  const names = new Map([
    ['sept', 9],
    ['mrz', 3],
  ]);
  for (const locale of LOCALES) {
    for (const style of ['long', 'short'] as const) {
      // With a day beside it, the month takes the form that it has in a date.
      const format = new Intl.DateTimeFormat(locale, { day: 'numeric', month: style, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        const parts = format.formatToParts(Date.UTC(2024, month - 1, 15));
        const name = fold(parts.find(({ type }) => type === 'month')?.value ?? '');
        if (/^\p{L}/u.test(name) && !names.has(name)) names.set(name, month);
      }
    }
  }
  return names;
}
