import { getQueueToken } from '@nestjs/bullmq';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import type { Context } from '@placket/core';
import { QUEUES } from '@placket/core/job';
import type { Queue } from 'bullmq';
import { CONTEXT } from './tokens.ts';

/** The queues of jobs, and one more whose only work is to tick. */
export const QUEUE_NAMES = [...QUEUES, 'schedules'] as const;

@Injectable()
export class Queues implements OnModuleInit {
  constructor(
    @Inject(CONTEXT) private readonly ctx: Context,
    private readonly modules: ModuleRef,
  ) {}

  onModuleInit(): void {
    for (const queue of this.all()) {
      queue.on('error', (error) => this.ctx.log.warn({ err: error, queue: queue.name }, 'queue error'));
    }
  }

  get(name: (typeof QUEUE_NAMES)[number]): Queue {
    return this.modules.get<Queue>(getQueueToken(name), { strict: false });
  }

  all(): Queue[] {
    return QUEUE_NAMES.map((name) => this.get(name));
  }
}
