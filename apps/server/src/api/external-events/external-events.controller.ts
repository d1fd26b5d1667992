import { Controller, Get, Query } from '@nestjs/common';
import type { Context } from '@placket/core';
import { listEvents } from '@placket/core/external-event';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { ListEndpoint } from '../endpoint.ts';
import { CurrentPage, type PageOut, type Pager } from '../pagination.ts';
import {
  type ExternalEventOut,
  type ExternalEventQueryIn,
  ExternalEventQuerySchemaIn,
  ExternalEventSchemaOut,
  presentEvent,
} from './external-events.schemas.ts';

@Controller('v1/external_events')
export class ExternalEventsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get()
  @ListEndpoint({
    summary: 'List what has happened, newest first',
    area: 'subscriber',
    of: ExternalEventSchemaOut,
  })
  async list(
    @CurrentCaller() { newsletter }: Caller,
    @Query({ schema: ExternalEventQuerySchemaIn }) filter: ExternalEventQueryIn,
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<ExternalEventOut>> {
    return paging.present(
      this.ctx,
      await listEvents(this.ctx, newsletter.id, { filter, paging }),
      presentEvent,
    );
  }
}
