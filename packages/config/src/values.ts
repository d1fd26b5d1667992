import { z } from 'zod';

// Environment variables are always text, so every setting also accepts its value as text.
export function whole(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.preprocess(
    (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
    z.int({ error }).min(min, { error }).max(max, { error }),
  );
}

export function url(...protocols: string[]): z.ZodURL {
  const starts = protocols.map((name) => `${name}://`);
  const unencoded = 'must have any / ? # or % in its password percent-encoded';
  const error = ({ input }: { input?: unknown }): string =>
    typeof input === 'string' && input.includes('@') && starts.some((start) => input.startsWith(start))
      ? unencoded
      : `must be a URL that starts with ${starts.join(' or ')}`;

  return z
    .url({ protocol: new RegExp(`^(${protocols.join('|')})$`), error, abort: true })
    .refine(hasWholePassword, { error: unencoded, abort: true });
}

/** `smtp://me:12/34@host` is a valid URL, for port 12 of a host called "me". */
function hasWholePassword(value: string): boolean {
  const { password, pathname, hash } = new URL(value);
  return !(pathname + hash).includes('@') && !/%(?![\da-f]{2})/i.test(password);
}

export function list<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess(
    (value) => (typeof value === 'string' ? value.split(',').map((part) => part.trim()) : value),
    z.array(item),
  );
}

export const text = z.string().min(1).optional();
export const flag = z.union([z.boolean(), z.stringbool()], { error: 'must be true or false' });
export const token = z.string().min(16, { error: 'must be at least 16 characters long' }).optional();
export const secretKey = z.string().min(32, { error: 'must be at least 32 characters long' });
export const origin = url('http', 'https')
  .refine((value) => new URL(value).href === `${new URL(value).origin}/`, 'must end after the host and port')
  .transform((value) => new URL(value).origin);
