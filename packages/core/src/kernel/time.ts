export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function after(date: Date, milliseconds: number): Date {
  return new Date(date.getTime() + milliseconds);
}

/** The wait after the nth failed attempt: `first`, doubling each time, and never over an hour. */
export function backoff(attempt: number, first: number): number {
  return Math.min(first * 2 ** (attempt - 1), HOUR);
}
