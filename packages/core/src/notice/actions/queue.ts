import * as enqueue from '../../job/actions/enqueue.ts';
import type { Context } from '../../kernel/context.ts';
import { transact } from '../../kernel/transact.ts';

export interface NewNotice {
  emailAddress: string;
  subject: string;
  /** Plain text. */
  body: string;
  subscriberId?: string;
}

/** Has a mail sent to someone who runs a newsletter, if the caller's transaction commits. */
export async function call(ctx: Context, notice: NewNotice): Promise<void> {
  return batchCall(ctx, [notice]);
}

export async function batchCall(ctx: Context, notices: readonly NewNotice[]): Promise<void> {
  if (notices.length === 0) return;

  await transact(ctx, { writes: ['notices'] }, async (ctx) => {
    const rows = await ctx.db.notice.createManyAndReturn({ data: [...notices], select: { id: true } });
    await enqueue.batchCall(
      ctx,
      rows.map((payload) => ({ name: 'notice.send', payload })),
    );
  });
}
