import { afterAll, describe } from '@jest/globals';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { findChromium } from './programs.ts';

const executablePath = findChromium();
let browser: Browser | undefined;
afterAll(() => browser?.close());

export const inChromium: typeof describe.skip = executablePath ? describe : describe.skip;

/** A page, and the list of its console errors and of its requests to anywhere but loopback. */
export async function openPage(
  options: BrowserContextOptions = {},
): Promise<{ page: Page; problems: string[] }> {
  browser ??= await chromium.launch({ executablePath });
  const page = await browser.newPage(options);
  const problems: string[] = [];

  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  await page.route(
    ({ hostname }) => !['localhost', '127.0.0.1'].includes(hostname),
    (route) => (problems.push(`requested ${route.request().url()}`), route.abort()),
  );
  return { page, problems };
}
