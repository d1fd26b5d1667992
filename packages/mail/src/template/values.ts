import { type Context, toValue } from 'liquidjs';
import { formatDate } from './date.ts';

/** Only own properties are visible to a template. A getter runs each time that a template reads it. */
export type Variables = Record<string, unknown>;

export interface Clock {
  now: Date;
  timeZone: string;
}

export function clockOf(context: Context): Clock {
  return context.getRegister('clock');
}

/** How a value looks when it is printed. */
export function textOf(value: unknown, context: Context): string {
  const plain: unknown = toValue(value);
  if (typeof plain === 'string') return plain;
  if (typeof plain === 'number' || typeof plain === 'boolean' || typeof plain === 'bigint') {
    return String(plain);
  }
  if (plain instanceof Date) return formatDate(plain, 'DATETIME_FORMAT', clockOf(context).timeZone);
  if (!Array.isArray(plain)) return '';

  const items = plain.map((item) => textOf(item, context));
  context.memoryLimit.use(items.reduce((sum, item) => sum + item.length + 1, 0));
  return items.join(', ');
}

export function lengthOf(value: unknown): number {
  if (typeof value === 'string') return Array.from(value).length;
  return typeof value === 'object' && value ? Object.keys(value).length : 0;
}

export function isTruthy(value: unknown): boolean {
  return typeof value === 'object' && !(value instanceof Date) ? lengthOf(value) > 0 : Boolean(value);
}

export function isIn(needle: unknown, haystack: unknown): boolean {
  if (Array.isArray(haystack)) return haystack.includes(needle);
  if (typeof needle !== 'string' || !haystack) return false;
  return typeof haystack === 'string' ? haystack.includes(needle) : Object.hasOwn(haystack, needle);
}
