import { setTimeout as sleep } from 'node:timers/promises';

/** Asks until the answer is truthy. An error counts as not yet. */
export async function until<Answer>(
  what: string,
  ask: () => Answer | Promise<Answer>,
  { seconds = 180, everyMs = 100 }: { seconds?: number; everyMs?: number } = {},
): Promise<NonNullable<Answer>> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(everyMs)) {
    const answer = await Promise.try(ask).catch(() => undefined);
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting until ${what}.`);
}
