import { z } from 'zod';

export const ENVIRONMENTS = ['local', 'test', 'production'] as const;

// Environment variables are always text, so every setting also accepts its value as text.
function whole(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.preprocess(
    (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
    z.int({ error }).min(min, { error }).max(max, { error }),
  );
}

function url(...protocols: string[]): z.ZodURL {
  const error = `must be a URL that starts with ${protocols.map((name) => `${name}://`).join(' or ')}`;
  return z.url({ protocol: new RegExp(`^(${protocols.join('|')})$`), error, abort: true });
}

function list<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess(
    (value) => (typeof value === 'string' ? value.split(',').map((part) => part.trim()) : value),
    z.array(item),
  );
}

const text = z.string().min(1).optional();
const flag = z.union([z.boolean(), z.stringbool()], { error: 'must be true or false' });
const secretKey = z.string().min(32, { error: 'must be at least 32 characters long' });
const origin = url('http', 'https')
  .refine((value) => new URL(value).href === `${new URL(value).origin}/`, 'must end after the host and port')
  .transform((value) => new URL(value).origin);

/** Every setting. Its environment variable is its path: `smtp.url` is `SMTP_URL`. */
export const SettingsSchema = z.strictObject({
  port: whole(1, 65_535).default(3000),
  bindAddress: z.union([z.ipv4(), z.ipv6()], { error: 'must be an IP address' }).default('127.0.0.1'),
  baseUrl: origin.optional(),
  trustedProxies: whole(0, 10).default(0),
  dataDir: z.string().default('.data'),
  demo: flag.default(false),
  demoHistory: flag.default(true),
  openRegistration: flag.default(false),
  secretKey: secretKey.optional(),
  earlierSecretKeys: list(secretKey).default([]),

  log: z
    .strictObject({ level: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info') })
    .prefault({}),
  database: z
    .strictObject({
      url: url('postgresql', 'postgres').optional(),
      connections: whole(2, 200).default(10),
    })
    .prefault({}),
  redis: z.strictObject({ url: url('redis', 'rediss').optional() }).prefault({}),
  smtp: z
    .strictObject({
      url: url('smtp', 'smtps').optional(),
      connections: whole(1, 100).default(10),
    })
    .prefault({}),
  sending: z
    .strictObject({
      fromAddress: z.email({ error: 'must be an email address' }).optional(),
      undoSeconds: whole(0, 3600).default(120),
      overdueMinutes: whole(1, 525_600).default(180),
      rateLimit: whole(1, 1_000_000).optional(),
    })
    .prefault({}),
  dkim: z
    .strictObject({ domain: text, selector: text, privateKey: text })
    .refine((dkim) => [0, 3].includes(Object.values(dkim).filter(Boolean).length), {
      error: 'must be set along with DKIM_DOMAIN and DKIM_SELECTOR',
      path: ['privateKey'],
    })
    .prefault({}),
  feedback: z
    .strictObject({
      token: z.string().min(16, { error: 'must be at least 16 characters long' }).optional(),
      sesTopicArn: text,
      postmarkCredentials: text,
      mailgunKey: text,
      sendgridKey: text,
      resendSecret: text,
    })
    .prefault({}),
  outbound: z
    .strictObject({
      allowHosts: list(z.string().toLowerCase()).default([]),
      timeoutMs: whole(1, 20_000).default(10_000),
    })
    .prefault({}),
  retention: z
    .strictObject({
      attemptDays: whole(1, 36_500).default(30),
      jobDays: whole(1, 36_500).default(30),
      eventDays: whole(1, 36_500).optional(),
    })
    .prefault({}),
  stripe: z
    .strictObject({
      secretKey: text,
      webhookSecret: text,
      apiUrl: origin.default('https://api.stripe.com'),
      rateLimit: whole(1, 1_000_000).default(20),
    })
    .prefault({}),
  metrics: z
    .strictObject({ token: z.string().min(16, { error: 'must be at least 16 characters long' }).optional() })
    .prefault({}),
  sentry: z.strictObject({ dsn: url('https', 'http').optional() }).prefault({}),
  api: z.strictObject({ rateLimit: whole(1, 1_000_000_000).default(600) }).prefault({}),
  signup: z
    .strictObject({
      hourlyLimitPerIp: whole(1, 1_000_000).default(30),
      dailyLimitPerAddress: whole(1, 100).default(3),
    })
    .prefault({}),
});

export type Settings = Omit<z.output<typeof SettingsSchema>, 'baseUrl'> & {
  environment: (typeof ENVIRONMENTS)[number];
  baseUrl: string;
};
