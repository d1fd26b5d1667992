// For what another process does in its own time.
import { setTimeout as sleep } from 'node:timers/promises';

interface Patience {
  seconds?: number;
  /** The longest pause between two tries. */
  everyMs?: number;
}

/** Repeats a check until it stops throwing. */
export async function eventually<Result>(
  check: () => Result | Promise<Result>,
  { seconds = 90, everyMs = 100 }: Patience = {},
): Promise<Result> {
  const deadline = Date.now() + seconds * 1000;
  for (let pause = 5; ; pause = Math.min(pause * 2, everyMs)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(pause);
    }
  }
}

/** Repeats a question until its answer is truthy. */
export function until<Answer>(
  what: string,
  ask: () => Answer | Promise<Answer>,
  patience?: Patience,
): Promise<NonNullable<Answer>> {
  return eventually(async () => {
    const answer = await ask();
    if (!answer) throw new Error(`Gave up waiting until ${what}.`);
    return answer;
  }, patience);
}
