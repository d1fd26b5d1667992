import type { Queue } from 'bullmq';
import type { RequestHandler, Response } from 'express';
import { requireStaff } from '../api/caller.ts';
import { QUEUE_BOARD_POLICY } from '../http/security-headers.ts';

export type OpenQueues = () => Promise<Queue[]>;

/** bull-board, for staff. It only shows: the outbox is the record, and jobs are retried there. */
export function queueBoard(openQueues: OpenQueues): RequestHandler {
  let board: RequestHandler | undefined;

  return async (request, response, next) => {
    requireStaff(request);
    board ??= await createBoard(await openQueues());
    response.set('Content-Security-Policy', QUEUE_BOARD_POLICY);
    dropOutsideLinks(response);
    await board(request, response, next);
  };
}

/** Its page links to Google Fonts, and it has no option to leave that out. */
function dropOutsideLinks(response: Response): void {
  const send = response.send.bind(response);
  response.send = (body: unknown): Response =>
    send(
      typeof body === 'string' && /^<!doctype/i.test(body)
        ? body.replaceAll(/<link [^>]*href="https:[^>]*>/g, '')
        : body,
    );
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
