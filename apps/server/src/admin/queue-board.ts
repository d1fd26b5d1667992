import type { Queue } from 'bullmq';
import type { RequestHandler } from 'express';
import { requireStaff } from '../api/caller.ts';

export type OpenQueues = () => Promise<Queue[]>;

/** bull-board, for staff. It only shows: the outbox is the record, and jobs are retried there. */
export function queueBoard(openQueues: OpenQueues): RequestHandler {
  let board: RequestHandler | undefined;

  return async (request, response, next) => {
    requireStaff(request);
    board ??= await createBoard(await openQueues());
    await board(request, response, next);
  };
}

async function createBoard(queues: Queue[]): Promise<RequestHandler> {
  const { createBullBoard } = await import('@bull-board/api');
  const { BullMQAdapter } = await import('@bull-board/api/bullMQAdapter');
  const { ExpressAdapter } = await import('@bull-board/express');

  const serverAdapter = new ExpressAdapter().setBasePath('/admin/queues');
  const uiConfig = {
    boardTitle: 'Placket’s queues',
    miscLinks: [{ text: 'Back to the admin', url: '/admin' }],
    hideRedisDetails: true,
  };
  createBullBoard({
    serverAdapter,
    queues: queues.map((queue) => new BullMQAdapter(queue, { readOnlyMode: true })),
    options: { uiConfig },
  });
  return serverAdapter.getRouter();
}
