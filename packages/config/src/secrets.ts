import { unescape } from 'node:querystring';
import type { Settings } from './schema.ts';

/** The values that must never reach a log. */
export function secretsOf(settings: Settings): string[] {
  const passwords = [settings.database.url, settings.redis.url, settings.smtp.url]
    .map((url) => (url ? new URL(url).password : ''))
    .flatMap((password) => [password, unescape(password)]);
  return [settings.secretKey ?? '', ...settings.earlierSecretKeys, ...passwords].filter(Boolean);
}
