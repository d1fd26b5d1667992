import type { Email } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { InvalidError } from '../../kernel/errors.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import type { Origin } from '../../kernel/origin.ts';
import { transact } from '../../kernel/transact.ts';
import { lockEmail, reload } from '../selectors/find.ts';
import * as recall from './recall.ts';
import * as send from './send.ts';

export interface Options {
  status: string;
  origin: Origin;
}

/** The statuses that an author may ask for. */
const ROUTES = new Map([
  ['about_to_send', send.call],
  ['draft', recall.call],
]);

/** Gives an email the status that an author asks for, by the action that leads to it. */
export async function call(ctx: Context, stale: Email, { status, origin }: Options): Promise<Email> {
  return transact(ctx, { writes: [] }, async (ctx) => {
    const [, email] = await lockEmail(ctx, stale);
    if (email.status === status) return email;

    if (!(await ROUTES.get(status)?.(ctx, email, { origin }))) {
      throw new InvalidError('status_invalid', `An email that is ${email.status} cannot be made ${status}.`);
    }
    return reload(ctx, email);
  });
}

export const batchCall = oneByOne(call);
