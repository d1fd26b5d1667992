import type { Delivery, DeliveryStatus } from '@placket/db';
import type { SendResult } from '@placket/mail';
import type { Context } from '../../kernel/context.ts';
import { after, backoff, SECOND } from '../../kernel/time.ts';
import { transact } from '../../kernel/transact.ts';

export type Result = SendResult & { delivery: Delivery };

const FIRST_RETRY = 15 * SECOND;
/** With backoff, a little over a day. */
const MAX_ATTEMPTS = 32;

const STATUSES: Record<SendResult['outcome'], DeliveryStatus> = {
  accepted: 'sent',
  deferred: 'queued',
  refused: 'failed',
  uncertain: 'uncertain',
};

/** Writes the mail server's answer to the ledger. */
export async function call(ctx: Context, result: Result): Promise<void> {
  return batchCall(ctx, [result]);
}

export async function batchCall(ctx: Context, results: readonly Result[]): Promise<void> {
  if (results.length === 0) return;
  const now = ctx.clock.now();
  const rows = results.map(({ delivery: { id, attempts }, outcome, detail }) => {
    const status = outcome === 'deferred' && attempts >= MAX_ATTEMPTS ? 'failed' : STATUSES[outcome];
    const next =
      status === 'queued' ? { due_at: after(now, backoff(attempts, FIRST_RETRY)) } : { finished_at: now };
    return { id, attempts, status, detail, ...next };
  });

  // A row given up as uncertain still takes a late answer, but is never queued again behind the author's back.
  // A reply may quote the address, so a row that was erased in the meantime keeps none.
  await transact(ctx, { writes: ['deliveries'] }, async (ctx) => {
    await ctx.db.$executeRaw`
      UPDATE deliveries SET status = result.status, finished_at = result.finished_at,
        due_at = coalesce(result.due_at, deliveries.due_at),
        detail = CASE deliveries.email_address WHEN '' THEN '' ELSE result.detail END
      FROM jsonb_populate_recordset(NULL::deliveries, ${JSON.stringify(rows)}::jsonb) AS result
      WHERE deliveries.id = result.id AND deliveries.attempts = result.attempts
        AND (deliveries.status = 'sending' OR deliveries.status = 'uncertain' AND result.status <> 'queued')`;
  });
}
