import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import * as queueNotice from '../../notice/actions/queue.ts';
import { compileNotice } from '../../notice/compile.ts';
import * as admitRequest from '../../rate-limit/actions/admit.ts';
import { resetUrl } from '../reset-token.ts';
import { findUser } from '../selectors/find.ts';

const RESET = {
  subject: 'Choose a new password',
  body: 'This link works once, for an hour. If you did not ask for it, ignore it and nothing will change.',
  action: { label: 'Choose a new password', variable: 'url' },
};

/** Mails a link that sets a new password. Anyone can ask, so it returns nothing. */
export async function call(
  ctx: Context,
  request: { emailAddress: string; ipAddress: string },
): Promise<void> {
  const isAdmitted = await admitRequest.call(ctx, {
    ...request,
    newsletterId: 'accounts',
    purpose: 'sign-in',
  });
  const user = await findUser(ctx, request.emailAddress);
  if (!isAdmitted || !user) return;

  await queueNotice.call(ctx, {
    to: user.emailAddress,
    content: compileNotice(RESET)({ url: resetUrl(ctx, user) }),
  });
}

export const batchCall = oneByOne(call);
