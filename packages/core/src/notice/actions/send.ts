import { escapeHtml, renderContent } from '@placket/mail';
import { senderOf } from '../../delivery/selectors/compose.ts';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

const PLACKET = { name: 'Placket', username: 'placket', fromName: '', fromAddress: '', tintColor: '#3B4252' };

/** Sends a notice. A second copy does less harm than none, so it is tried until the server takes it. */
export async function call(ctx: Context, id: string): Promise<void> {
  const notice = await ctx.db.notice.findUnique({ where: { id } });
  if (!notice) return;

  const from = senderOf(ctx, PLACKET);
  const { outcome, detail } = await ctx.services.mailer.send({
    ...renderContent({
      newsletter: PLACKET,
      subject: notice.subject,
      bodyHtml: escapeHtml(notice.body),
      footerHtml: '',
    }),
    messageId: `<${id}@${from.address.replace(/.*@/, '')}>`,
    date: ctx.clock.now(),
    from,
    to: notice.emailAddress,
  });
  if (outcome !== 'accepted') throw new Error(`The notice was not accepted: ${detail}`);

  await transact(ctx, { writes: ['notices'] }, (ctx) => ctx.db.notice.deleteMany({ where: { id } }));
}

export const batchCall = oneByOne(call);
