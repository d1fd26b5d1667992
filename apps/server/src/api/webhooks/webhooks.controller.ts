import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import type { Context } from '@placket/core';
import type { EventType } from '@placket/core/external-event';
import {
  createWebhook,
  deleteWebhook,
  getWebhook,
  listWebhookAttempts,
  listWebhooks,
  testWebhook,
  updateWebhook,
  type WebhookAttemptStatus,
  type WebhookFields,
} from '@placket/core/webhook';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { CurrentPage, type PageOut, type Pager } from '../pagination.ts';
import {
  presentWebhook,
  presentWebhookAttempt,
  type WebhookAttemptOut,
  WebhookAttemptQuerySchemaIn,
  WebhookAttemptSchemaOut,
  type WebhookOut,
  WebhookQuerySchemaIn,
  WebhookSchemaIn,
  WebhookSchemaOut,
  WebhookTestSchemaIn,
  WebhookUpdateSchemaIn,
} from './webhooks.schemas.ts';

@Controller('v1/webhooks')
export class WebhooksController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @Endpoint({
    summary: 'Create a webhook',
    needs: ['administrivia', 'write'],
    returns: WebhookSchemaOut,
    status: 201,
  })
  async create(
    @CurrentCaller() { newsletter }: Caller,
    @Body({ schema: WebhookSchemaIn }) fields: WebhookFields,
  ): Promise<WebhookOut> {
    return presentWebhook(await createWebhook.call(this.ctx, fields, newsletter.id));
  }

  @Get()
  @ListEndpoint({ summary: 'List webhooks', area: 'administrivia', of: WebhookSchemaOut })
  async list(
    @CurrentCaller() { newsletter }: Caller,
    @Query({ schema: WebhookQuerySchemaIn }) { isEnabled }: Partial<WebhookFields>,
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<WebhookOut>> {
    return paging.present(
      this.ctx,
      await listWebhooks(this.ctx, newsletter.id, { isEnabled, paging }),
      presentWebhook,
    );
  }

  @Get(':id')
  @Endpoint({ summary: 'Retrieve a webhook', needs: ['administrivia', 'read'], returns: WebhookSchemaOut })
  async get(@CurrentCaller() { newsletter }: Caller, @IdParam('webhook') id: string): Promise<WebhookOut> {
    return presentWebhook(await getWebhook(this.ctx, newsletter.id, id));
  }

  @Patch(':id')
  @Endpoint({ summary: 'Update a webhook', needs: ['administrivia', 'write'], returns: WebhookSchemaOut })
  async update(
    @CurrentCaller() { newsletter }: Caller,
    @IdParam('webhook') id: string,
    @Body({ schema: WebhookUpdateSchemaIn }) fields: Partial<WebhookFields>,
  ): Promise<WebhookOut> {
    return presentWebhook(
      await updateWebhook.call(this.ctx, await getWebhook(this.ctx, newsletter.id, id), fields),
    );
  }

  @Delete(':id')
  @Endpoint({ summary: 'Delete a webhook', needs: ['administrivia', 'write'] })
  async delete(@CurrentCaller() { newsletter }: Caller, @IdParam('webhook') id: string): Promise<void> {
    await deleteWebhook.call(this.ctx, await getWebhook(this.ctx, newsletter.id, id));
  }

  @Get(':id/attempts')
  @ListEndpoint({
    summary: 'List a webhook’s attempts, newest first',
    area: 'administrivia',
    of: WebhookAttemptSchemaOut,
  })
  async attempts(
    @CurrentCaller() { newsletter }: Caller,
    @IdParam('webhook') id: string,
    @Query({ schema: WebhookAttemptQuerySchemaIn }) { status }: { status?: WebhookAttemptStatus },
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<WebhookAttemptOut>> {
    const webhook = await getWebhook(this.ctx, newsletter.id, id);
    return paging.present(
      this.ctx,
      await listWebhookAttempts(this.ctx, webhook, { status, paging }),
      presentWebhookAttempt,
    );
  }

  @Post(':id/test')
  @Endpoint({ summary: 'Post a made-up event to a webhook', needs: ['administrivia', 'write'] })
  async test(
    @CurrentCaller() { newsletter }: Caller,
    @IdParam('webhook') id: string,
    @Query({ schema: WebhookTestSchemaIn }) { event_type: type }: { event_type?: EventType },
  ): Promise<void> {
    await testWebhook.call(this.ctx, await getWebhook(this.ctx, newsletter.id, id), type);
  }
}
