import { DateTime, IANAZone } from 'luxon';

/** A day that was given without a time is stored as midnight UTC, and is that day in every time zone. */
export function dayOf(time: string | null | undefined): string {
  if (!time) return '';
  const zone = /T00:00:00(?:\.0+)?Z$/.test(time) ? 'utc' : undefined;
  return DateTime.fromISO(time, { zone }).toLocaleString(DateTime.DATE_MED);
}

/** In the browser's time zone, unless another is given, which is then named. */
export function timeOf(time: string | null | undefined, zone?: string): string {
  if (!time) return '';
  return DateTime.fromISO(time, { zone }).toLocaleString({
    ...DateTime.DATETIME_MED,
    timeZoneName: zone ? 'short' : undefined,
  });
}

export function localZone(): string {
  const { zoneName } = DateTime.local();
  return IANAZone.isValidZone(zoneName) ? zoneName : 'Etc/UTC';
}
