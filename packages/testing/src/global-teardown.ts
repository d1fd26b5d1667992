import type { WithTeardown } from './global-setup.ts';

export default async function tearDown(): Promise<void> {
  await (globalThis as WithTeardown).stopTestPostgres?.();
}
