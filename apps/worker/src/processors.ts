import { OnWorkerEvent, Processor, WorkerHost } from '@nestjs/bullmq';
import { Inject, Injectable, type Type } from '@nestjs/common';
import { type Context, withLogFields } from '@placket/core';
import { type Handlers, type Queue, QUEUES, runJob } from '@placket/core/job';
import type { Job } from 'bullmq';
import { CONTEXT, JOB_HANDLERS } from './tokens.ts';

/** How many of a queue's jobs one worker runs at once. */
const CONCURRENCY: Record<Queue, number> = {
  'bulk-mail': 2,
  'transactional-mail': 5,
  billing: 4,
  events: 3,
  // Each endpoint holds one at most, and holds it only to wait.
  webhooks: 100,
  'bulk-work': 2,
  files: 2,
  housekeeping: 2,
};

/** A killed worker's jobs go to another within about half a minute. */
const RECOVERY = { lockDuration: 20_000, stalledInterval: 5000 };

@Injectable()
class JobProcessor extends WorkerHost {
  constructor(
    @Inject(CONTEXT) private readonly ctx: Context,
    @Inject(JOB_HANDLERS) private readonly handlers: Handlers,
  ) {
    super();
  }

  process({ id = '', name }: Job): Promise<void> {
    return withLogFields({ jobId: id, job: name }, () => runJob.call(this.ctx, id, this.handlers));
  }

  @OnWorkerEvent('error')
  onError(error: Error): void {
    this.ctx.log.warn({ err: error }, 'queue error');
  }

  @OnWorkerEvent('failed')
  onFailed(job: Job | undefined, error: Error): void {
    this.ctx.log.warn(
      { err: error, jobId: job?.id },
      'job was dropped by the queue, and will be offered again',
    );
  }
}

export const PROCESSORS: Type[] = QUEUES.map((queue) => {
  @Processor(queue, { ...RECOVERY, concurrency: CONCURRENCY[queue] })
  class QueueProcessor extends JobProcessor {}
  return QueueProcessor;
});
