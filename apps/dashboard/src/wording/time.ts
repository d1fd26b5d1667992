import { DateTime } from 'luxon';

export function dayOf(time: string | null | undefined): string {
  return time ? DateTime.fromISO(time).toLocaleString(DateTime.DATE_MED) : '';
}

/** In the browser's time zone, unless another is given, which is then named. */
export function timeOf(time: string | null | undefined, zone?: string): string {
  if (!time) return '';
  return DateTime.fromISO(time, { zone }).toLocaleString({
    ...DateTime.DATETIME_MED,
    timeZoneName: zone ? 'short' : undefined,
  });
}
