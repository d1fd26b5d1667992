import type { Context } from '../../kernel/context.ts';
import { InvalidError } from '../../kernel/errors.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import * as forgiveLimit from '../../rate-limit/actions/forgive.ts';
import { guessLimit } from '../../rate-limit/limits.ts';
import * as checkPassword from '../../user/actions/check-password.ts';
import * as useCode from '../../user/actions/use-code.ts';
import * as openSession from './open.ts';

export interface Attempt extends checkPassword.Guess {
  code?: string;
  userAgent?: string;
}

/** Signs a user in by their password and, if they have turned it on, a code. */
export async function call(
  ctx: Context,
  { code, userAgent, ...guess }: Attempt,
): Promise<openSession.Opened> {
  const user = await checkPassword.call(ctx, guess);

  if (user.totpStep !== null) {
    if (!code) {
      throw new InvalidError('code_required', 'Enter the code from your authenticator, or a recovery code.');
    }
    await useCode.call(ctx, user, code);
  }

  await forgiveLimit.call(ctx, guessLimit({ emailAddress: user.emailAddress }));
  return openSession.call(ctx, user, userAgent);
}

export const batchCall = oneByOne(call);
