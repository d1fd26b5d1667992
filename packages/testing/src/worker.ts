// Importing this gives a test file a real worker, which is offered jobs only when a test says so.
import { createWorker } from '@placket/worker';
import { drain } from './drain.ts';
import { ctx, onTeardown } from './harness.ts';

const worker = await createWorker(ctx);
onTeardown(() => worker.close());

/** Runs every job that is due, and every job that those leave due. */
export function runJobs(): Promise<void> {
  return drain(worker);
}
