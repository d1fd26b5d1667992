/** The door through which a change came. */
export const SOURCES = [
  'user',
  'subscriber',
  'api',
  'admin',
  'automation',
  'import',
  'stripe',
  'system',
] as const;
export type Source = (typeof SOURCES)[number];

/** Who or what is behind a change. It is always an argument, and ends up in the change's event. */
export interface Origin {
  source: Source;
  userId?: string;
  apiKeyId?: string;
}

export const SYSTEM: Origin = { source: 'system' };
