import { deliver } from '@placket/core/delivery';
import { releaseEmail } from '@placket/core/email';
import { pruneIdempotentRequests } from '@placket/core/idempotent-request';
import { type Handlers, JOB_NAMES } from '@placket/core/job';
import { pruneRateLimits } from '@placket/core/rate-limit';
import { eraseSubscriber } from '@placket/core/subscriber';

/** Each job is one call to an action. */
export const HANDLERS: Handlers = {
  'email.release': (ctx, { emailId }) => releaseEmail.call(ctx, emailId),
  'delivery.send_bulk': (ctx, { sendId }) => deliver.call(ctx, sendId),
  'delivery.send_transactional': (ctx, { sendId }) => deliver.call(ctx, sendId),
  'subscriber.erase': (ctx, deleted) => eraseSubscriber.batchCall(ctx, deleted),
  'rate_limit.prune': (ctx) => pruneRateLimits.call(ctx, ctx.clock.now()),
  'idempotent_request.prune': (ctx) => pruneIdempotentRequests.call(ctx, ctx.clock.now()),
};

/** The types say the same, but a build does not wait for the type checker. */
export function assertComplete(handlers: Partial<Handlers>): void {
  const missing = JOB_NAMES.filter((name) => !handlers[name]);
  if (missing.length > 0) throw new Error(`These jobs have no handler: ${missing.join(', ')}`);
}
