import type { Email } from '@placket/db';
import * as recordEvent from '../../external-event/actions/record.ts';
import type { Context } from '../../kernel/context.ts';
import { InvalidError } from '../../kernel/errors.ts';
import { onDuplicate } from '../../kernel/on-duplicate.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import type { Origin } from '../../kernel/origin.ts';
import { transact } from '../../kernel/transact.ts';
import { changedIn, updateChanged } from '../../kernel/update-changed.ts';
import { type EmailFields, slugTaken } from '../fields.ts';
import { lockEmail } from '../selectors/find.ts';
import { assertSendable } from '../sendable.ts';
import * as setStatus from './set-status.ts';

export type Options = Partial<EmailFields> & { status?: string; origin: Origin };

/** Changes an email, and then its status. While it goes out, what readers get cannot change. */
export async function call(
  ctx: Context,
  stale: Email,
  { status, origin, ...fields }: Options,
): Promise<Email> {
  return transact(ctx, { writes: ['emails'] }, async (ctx) => {
    const [row, email] = await lockEmail(ctx, stale);
    const stamp = { modifiedAt: ctx.clock.now() };
    const changed = await updateChanged(ctx, row, { set: fields, stamp }).catch(onDuplicate(slugTaken));
    if (email.status === 'in_flight' && changedIn(changed, 'subject', 'body', 'type').ids.length > 0) {
      throw new InvalidError(
        'email_in_flight',
        'The subject, body and audience cannot change while an email is going out.',
      );
    }
    await recordEvent.batchCall(ctx, changed, { type: 'email.updated', origin });

    const edited = await setStatus.call(ctx, email, { status: status ?? email.status, origin });
    if (edited.status === 'about_to_send') assertSendable(edited, ctx.clock.now());
    return edited;
  });
}

export const batchCall = oneByOne(call);
