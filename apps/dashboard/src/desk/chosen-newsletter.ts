const KEY = 'placket-newsletter';

// Read once, so that a switch in another tab never turns this tab's requests to another newsletter.
let chosen = localStorage.getItem(KEY);

export function chosenNewsletter(): string | null {
  return chosen;
}

/** The remembered newsletter may be gone, or someone else's. */
export function settleNewsletter(ids: string[]): void {
  if (!chosen || !ids.includes(chosen)) chosen = ids[0] ?? null;
}

/** Loads the page afresh, so that nothing of the previous newsletter or user stays in memory. */
export function openDashboard(newsletterId?: string): void {
  if (newsletterId) localStorage.setItem(KEY, newsletterId);
  location.assign('/dashboard');
}
