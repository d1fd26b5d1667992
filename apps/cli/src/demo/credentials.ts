import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';

const CredentialsSchema = z.object({
  email: z.string(),
  password: z.string(),
  api_key: z.string(),
  username: z.string(),
});
export type Credentials = z.infer<typeof CredentialsSchema>;

export interface Demo extends Credentials {
  url: string;
  database_url: string;
  inbox_url: string | null;
  stripe_url: string | null;
}

/** Where a browser finds the services that stand in for real ones. */
export interface StandIns {
  inboxUrl?: string;
  stripeUrl?: string;
}

export function demoFile(dataDir: string): string {
  return path.join(dataDir, 'demo.json');
}

export function readCredentials(dataDir: string): Credentials | undefined {
  try {
    return CredentialsSchema.parse(JSON.parse(fs.readFileSync(demoFile(dataDir), 'utf8')));
  } catch {
    return undefined;
  }
}

export function writeDemo(dataDir: string, demo: Demo): void {
  const draft = `${demoFile(dataDir)}.new`;
  fs.writeFileSync(draft, `${JSON.stringify(demo, null, 2)}\n`, { mode: 0o600 });
  fs.renameSync(draft, demoFile(dataDir));
}
