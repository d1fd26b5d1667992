import type { Worker } from '@placket/worker';
import { eventually } from './eventually.ts';

export async function drain({ relay, queues }: Worker): Promise<void> {
  do {
    await eventually(async () => {
      const counts = await Promise.all(
        queues.all().map((queue) => queue.getJobCountByTypes('waiting', 'active')),
      );
      if (counts.some(Boolean)) throw new Error('The queues did not empty.');
    });
  } while ((await relay.offer()) > 0);
}
