import { Body, Controller, Delete, Get, Patch, Post } from '@nestjs/common';
import type { Context } from '@placket/core';
import { type Permissions, requireRight } from '@placket/core/api-key';
import {
  type AutomationFields,
  createAutomation,
  deleteAutomation,
  getAutomation,
  invokeAutomation,
  listAutomations,
  rightsFor,
  type Step,
  stepsOf,
  updateAutomation,
} from '@placket/core/automation';
import { getSubscriber } from '@placket/core/subscriber';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { OnlyPage, type PageOut, type Pager } from '../pagination.ts';
import {
  type AutomationOut,
  AutomationSchemaIn,
  AutomationSchemaOut,
  AutomationUpdateSchemaIn,
  InvocationSchemaIn,
  presentAutomation,
} from './automations.schemas.ts';

@Controller('v1/automations')
export class AutomationsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @Endpoint({
    summary: 'Create an automation',
    needs: ['automations', 'write'],
    returns: AutomationSchemaOut,
    status: 201,
  })
  async create(
    @CurrentCaller() { newsletter, permissions }: Caller,
    @Body({ schema: AutomationSchemaIn }) fields: AutomationFields,
  ): Promise<AutomationOut> {
    requireRightsFor(fields.steps, permissions);
    return presentAutomation(await createAutomation.call(this.ctx, fields, newsletter.id));
  }

  @Get()
  @ListEndpoint({ summary: 'List automations', area: 'automations', of: AutomationSchemaOut })
  async list(
    @CurrentCaller() { newsletter }: Caller,
    @OnlyPage() paging: Pager,
  ): Promise<PageOut<AutomationOut>> {
    return paging.present(
      this.ctx,
      await listAutomations(this.ctx, newsletter.id, paging),
      presentAutomation,
    );
  }

  @Get(':id')
  @Endpoint({
    summary: 'Retrieve an automation',
    needs: ['automations', 'read'],
    returns: AutomationSchemaOut,
  })
  async get(
    @CurrentCaller() { newsletter }: Caller,
    @IdParam('automation') id: string,
  ): Promise<AutomationOut> {
    return presentAutomation(await getAutomation(this.ctx, newsletter.id, id));
  }

  @Patch(':id')
  @Endpoint({
    summary: 'Update an automation',
    needs: ['automations', 'write'],
    returns: AutomationSchemaOut,
  })
  async update(
    @CurrentCaller() { newsletter, permissions }: Caller,
    @IdParam('automation') id: string,
    @Body({ schema: AutomationUpdateSchemaIn }) fields: Partial<AutomationFields>,
  ): Promise<AutomationOut> {
    const automation = await getAutomation(this.ctx, newsletter.id, id);
    requireRightsFor(fields.steps ?? stepsOf(automation), permissions);
    return presentAutomation(await updateAutomation.call(this.ctx, automation, fields));
  }

  @Delete(':id')
  @Endpoint({ summary: 'Delete an automation, and what it has waiting', needs: ['automations', 'write'] })
  async delete(@CurrentCaller() { newsletter }: Caller, @IdParam('automation') id: string): Promise<void> {
    await deleteAutomation.call(this.ctx, await getAutomation(this.ctx, newsletter.id, id));
  }

  @Post(':id/invoke')
  @Endpoint({ summary: 'Set an automation off by hand', needs: ['automations', 'write'], status: 200 })
  async invoke(
    @CurrentCaller() { newsletter, permissions, origin }: Caller,
    @IdParam('automation') id: string,
    @Body({ schema: InvocationSchemaIn }) input: { subscribers: string[] },
  ): Promise<void> {
    const automation = await getAutomation(this.ctx, newsletter.id, id);
    requireRightsFor(stepsOf(automation), permissions);

    const subscribers = await Promise.all(
      input.subscribers.map((one) => getSubscriber(this.ctx, newsletter, one)),
    );
    await invokeAutomation.call(this.ctx, automation, { subscribers, origin });
  }
}

function requireRightsFor(steps: Step[], permissions: Permissions): void {
  for (const right of rightsFor(steps)) requireRight(permissions, right);
}
