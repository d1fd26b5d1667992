import type { Subscriber, SubscriberType } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { InvalidError } from '../../kernel/errors.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { lock } from '../../kernel/selection.ts';
import { transact } from '../../kernel/transact.ts';
import { only } from '../selection.ts';
import { reload } from '../selectors/get.ts';
import { isOnList } from '../standing.ts';
import * as activate from './activate.ts';
import * as resubscribe from './resubscribe.ts';
import * as unsubscribe from './unsubscribe.ts';

export interface Options extends unsubscribe.Options {
  type: SubscriberType;
}

interface Route {
  steps: ((ctx: Context, subscriber: Subscriber, options: Options) => Promise<unknown>)[];
  hasArrived: (subscriber: Subscriber) => boolean;
}

/** The types that an author may ask for. Each step passes over those to whom it does not apply. */
const ROUTES: Partial<Record<SubscriberType, Route>> = {
  regular: { steps: [activate.call, resubscribe.call], hasArrived: isOnList },
  unsubscribed: { steps: [unsubscribe.call], hasArrived: ({ unsubscribedAt }) => unsubscribedAt !== null },
};

/** Gives a subscriber the type that an author asks for, by the actions that lead to it. */
export async function call(ctx: Context, subscriber: Subscriber, options: Options): Promise<void> {
  return transact(ctx, { writes: [] }, async (ctx) => {
    await lock(ctx, only(subscriber));
    const { type: current } = await reload(ctx, subscriber);
    if (current === options.type) return;

    const route = ROUTES[options.type];
    for (const step of route?.steps ?? []) await step(ctx, subscriber, options);
    if (!route?.hasArrived(await reload(ctx, subscriber))) {
      throw new InvalidError(
        'subscriber_type_invalid',
        `A subscriber who is ${current} cannot be made ${options.type}.`,
      );
    }
  });
}

export const batchCall = oneByOne(call);
