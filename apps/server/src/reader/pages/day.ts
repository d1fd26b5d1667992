import type { Newsletter } from '@placket/core/newsletter';

export function formatDay(date: Date, { timezone }: Newsletter): string {
  return date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: timezone });
}
