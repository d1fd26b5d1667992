// Importing this gives a test file a real worker, which is offered jobs only when a test says so.
import { createWorker } from '@placket/worker';
import { drain } from './drain.ts';
import { clock, ctx, onTeardown } from './harness.ts';

const worker = await createWorker(ctx);
onTeardown(() => worker.close());

/** Runs every job that is due, and every job that those leave due. */
export function runJobs(): Promise<void> {
  return drain(worker);
}

export function runJobsAfter(time: Parameters<typeof clock.advance>[0]): Promise<void> {
  clock.advance(time);
  return runJobs();
}

/** For a job that keeps failing, and is due again each time. */
export async function runJobsHourly(hours: number): Promise<void> {
  for (let hour = 0; hour < hours; hour++) {
    await runJobs();
    clock.advance({ hours: 1 });
  }
}
