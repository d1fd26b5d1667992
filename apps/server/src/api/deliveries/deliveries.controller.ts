import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import type { Context } from '@placket/core';
import { requireRight } from '@placket/core/api-key';
import { listDeliveries } from '@placket/core/delivery';
import { getEmail, resendEmail } from '@placket/core/email';
import { z } from 'zod';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { CurrentPage, type PageOut, type Pager } from '../pagination.ts';
import {
  type DeliveryOut,
  type DeliveryQueryIn,
  DeliveryQuerySchemaIn,
  DeliverySchemaOut,
  presentDelivery,
  type ResendIn,
  ResendSchemaIn,
} from './deliveries.schemas.ts';

@Controller('v1/emails/:id/deliveries')
export class DeliveriesController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get()
  @ListEndpoint({
    summary: 'List what became of an email for each recipient',
    area: 'email',
    of: DeliverySchemaOut,
  })
  async list(
    @CurrentCaller() { newsletter, permissions }: Caller,
    @IdParam('email') id: string,
    @Query({ schema: DeliveryQuerySchemaIn }) { status }: DeliveryQueryIn,
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<DeliveryOut>> {
    // The ledger is also a list of addresses.
    requireRight(permissions, ['subscriber', 'read']);
    const email = await getEmail(this.ctx, newsletter, id);
    return paging.present(
      this.ctx,
      await listDeliveries(this.ctx, email, { statuses: status, paging }),
      presentDelivery,
    );
  }

  @Post('resend')
  @Endpoint({
    summary: 'Send an email again to the failed or the uncertain',
    needs: ['sending', 'write'],
    returns: z.object({ count: z.int() }),
  })
  async resend(
    @CurrentCaller() { newsletter, origin }: Caller,
    @IdParam('email') id: string,
    @Body({ schema: ResendSchemaIn }) { status: statuses }: ResendIn,
  ): Promise<object> {
    return {
      count: await resendEmail.call(this.ctx, await getEmail(this.ctx, newsletter, id), { statuses, origin }),
    };
  }
}
