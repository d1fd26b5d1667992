import { Controller, Get, Param } from '@nestjs/common';
import type { Context } from '@placket/core';
import { listSubscriptions } from '@placket/core/stripe-subscription';
import { getSubscriber } from '@placket/core/subscriber';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { ListEndpoint } from '../endpoint.ts';
import { OnlyPage, type PageOut, type Pager } from '../pagination.ts';
import {
  presentSubscription,
  type StripeSubscriptionOut,
  StripeSubscriptionSchemaOut,
} from './stripe-subscriptions.schemas.ts';

@Controller('v1/subscribers/:id_or_email/stripe-subscriptions')
export class StripeSubscriptionsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get()
  @ListEndpoint({
    summary: 'List a subscriber’s Stripe subscriptions',
    area: 'subscriber',
    of: StripeSubscriptionSchemaOut,
  })
  async list(
    @CurrentCaller() { newsletter }: Caller,
    @Param('id_or_email') reference: string,
    @OnlyPage() paging: Pager,
  ): Promise<PageOut<StripeSubscriptionOut>> {
    const subscriber = await getSubscriber(this.ctx, newsletter, reference);
    return paging.present(
      this.ctx,
      await listSubscriptions(this.ctx, subscriber, paging),
      presentSubscription,
    );
  }
}
