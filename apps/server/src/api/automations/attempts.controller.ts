import { Body, Controller, Get, Param, Patch, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Context, InvalidError } from '@placket/core';
import { hasRight } from '@placket/core/api-key';
import {
  type AutomationAttemptStatus,
  getAttempt,
  getAutomation,
  listAttempts,
  skipAttempt,
} from '@placket/core/automation';
import { addressesOf, getSubscriber } from '@placket/core/subscriber';
import { compact } from 'es-toolkit';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { CurrentPage, OnlyPage, type PageOut, type Pager } from '../pagination.ts';
import {
  type AddressedAttemptOut,
  AddressedAttemptSchemaOut,
  type AttemptOut,
  AttemptQuerySchemaIn,
  AttemptSchemaOut,
  AttemptUpdateSchemaIn,
  presentAttempt,
} from './attempts.schemas.ts';

@ApiTags('Automations')
@Controller('v1')
export class AutomationAttemptsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get('automations/:id/attempts')
  @ListEndpoint({
    summary: 'List an automation’s attempts, newest first',
    area: 'automations',
    of: AddressedAttemptSchemaOut,
  })
  async ofAutomation(
    @CurrentCaller() { newsletter, permissions }: Caller,
    @IdParam('automation') id: string,
    @Query({ schema: AttemptQuerySchemaIn }) { status }: { status?: AutomationAttemptStatus },
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<AddressedAttemptOut>> {
    const { id: automationId, newsletterId } = await getAutomation(this.ctx, newsletter.id, id);
    const page = await listAttempts(this.ctx, { newsletterId, automationId, status }, paging);
    const shown = hasRight(permissions, ['subscriber', 'read']) ? page.rows : [];
    const addresses = await addressesOf(
      this.ctx,
      newsletterId,
      compact(shown.map((row) => row.subscriberId)),
    );

    return paging.present(this.ctx, page, (attempt) => ({
      ...presentAttempt(attempt),
      email_address: addresses.get(attempt.subscriberId ?? '') ?? null,
    }));
  }

  @Get('subscribers/:id_or_email/automations')
  @ListEndpoint({
    summary: 'List a subscriber’s automation attempts, newest first',
    area: 'subscriber',
    of: AttemptSchemaOut,
  })
  async ofSubscriber(
    @CurrentCaller() { newsletter }: Caller,
    @Param('id_or_email') reference: string,
    @OnlyPage() paging: Pager,
  ): Promise<PageOut<AttemptOut>> {
    const { id: subscriberId, newsletterId } = await getSubscriber(this.ctx, newsletter, reference);
    return paging.present(
      this.ctx,
      await listAttempts(this.ctx, { newsletterId, subscriberId }, paging),
      presentAttempt,
    );
  }

  @Patch('subscribers/:id_or_email/automations/:automation_attempt_id')
  @Endpoint({
    summary: 'Skip a step that is waiting',
    needs: ['automations', 'write'],
    returns: AttemptSchemaOut,
  })
  async skip(
    @CurrentCaller() { newsletter }: Caller,
    @Param('id_or_email') reference: string,
    @IdParam('automationAttempt', 'automation_attempt_id') id: string,
    @Body({ schema: AttemptUpdateSchemaIn }) { status }: { status: string },
  ): Promise<AttemptOut> {
    const subscriber = await getSubscriber(this.ctx, newsletter, reference);
    if (status !== 'skipped') {
      throw new InvalidError('invalid_status', 'An attempt can only be made skipped.');
    }

    await skipAttempt.call(this.ctx, await getAttempt(this.ctx, subscriber, id));
    return presentAttempt(await getAttempt(this.ctx, subscriber, id));
  }
}
