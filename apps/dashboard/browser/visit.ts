import { afterEach } from '@jest/globals';
import { openPage } from '@placket/testing/browser';
import axe from 'axe-core';
import type { BrowserContextOptions, Page } from 'playwright-core';

interface Account {
  url: string;
  email: string;
  password: string;
}

// A screen that is left open goes on polling.
const pages: Page[] = [];
afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));

export async function signIn(
  { url, email, password }: Account,
  options?: BrowserContextOptions,
): Promise<{ page: Page; problems: string[] }> {
  const opened = await openPage({ baseURL: url, reducedMotion: 'reduce', locale: 'en-US', ...options });
  const { page } = opened;
  pages.push(page);

  await page.goto('/dashboard');
  await page.getByLabel('Email address').fill(email);
  await page.getByLabel(/^Password/).fill(password);
  await press(page, 'Sign in');
  await page.getByRole('navigation', { name: 'Main', includeHidden: true }).waitFor({ state: 'attached' });
  return opened;
}

export async function press(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole('button', { name, exact: true }).last().click();
}

export async function choose(page: Page, menu: string | RegExp, entry: string): Promise<void> {
  await press(page, menu);
  await page.getByRole('menuitem', { name: entry, exact: true }).click();
}

export async function confirm(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
}

/** As a link would, without loading the whole app again. */
export async function turnTo(page: Page, path: string): Promise<void> {
  const heading = await page.locator('h1').elementHandle();
  await page.evaluate((path) => {
    history.pushState(null, '', path);
    dispatchEvent(new PopStateEvent('popstate'));
  }, path);
  await heading?.waitForElementState('hidden');
  await settled(page);
}

export async function settled(page: Page): Promise<void> {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
}

/** What axe finds serious or critical on the page as it is now. A preview holds the author's HTML, not ours. */
export async function barriersOn(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ iframes: false, resultTypes: ['violations'] })",
  );

  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes: [first] }) => `${page.url()} ${id}: ${first?.failureSummary} ${first?.html}`);
}
