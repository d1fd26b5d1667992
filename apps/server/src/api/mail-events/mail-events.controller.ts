import { Controller, Get, Query } from '@nestjs/common';
import type { Context } from '@placket/core';
import { getMailEvent, listMailEvents } from '@placket/core/delivery';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { CurrentPage, type PageOut, type Pager } from '../pagination.ts';
import {
  type MailEventOut,
  type MailEventQueryIn,
  MailEventQuerySchemaIn,
  MailEventSchemaOut,
  presentMailEvent,
} from './mail-events.schemas.ts';

@Controller('v1/events')
export class MailEventsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get()
  @ListEndpoint({
    summary: 'List deliveries, bounces, opens, clicks, complaints and opt-outs',
    area: 'subscriber',
    of: MailEventSchemaOut,
  })
  async list(
    @CurrentCaller() { newsletter }: Caller,
    @Query({ schema: MailEventQuerySchemaIn }) query: MailEventQueryIn,
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<MailEventOut>> {
    return paging.present(
      this.ctx,
      await listMailEvents(this.ctx, newsletter.id, { ...query, paging }),
      presentMailEvent,
    );
  }

  @Get(':id')
  @Endpoint({ summary: 'Retrieve a mail event', needs: ['subscriber', 'read'], returns: MailEventSchemaOut })
  async get(
    @CurrentCaller() { newsletter }: Caller,
    @IdParam('externalEvent') id: string,
  ): Promise<MailEventOut> {
    return presentMailEvent(await getMailEvent(this.ctx, newsletter.id, id));
  }
}
