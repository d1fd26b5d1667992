import { Controller, Get } from '@nestjs/common';
import type { Context } from '@placket/core';
import { getAutomation } from '@placket/core/automation';
import { analyticsOfAutomation, analyticsOfEmail, analyticsOfTag, topLinks } from '@placket/core/delivery';
import { getEmail } from '@placket/core/email';
import { getTag } from '@placket/core/tag';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam } from '../endpoint.ts';
import {
  type AnalyticsOut,
  AnalyticsSchemaOut,
  LinksSchemaOut,
  presentAnalytics,
  TagAnalyticsSchemaOut,
} from './analytics.schemas.ts';

@Controller('v1')
export class AnalyticsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get('emails/:id/analytics')
  @Endpoint({ summary: 'See what became of an email', needs: ['email', 'read'], returns: AnalyticsSchemaOut })
  async email(@CurrentCaller() { newsletter }: Caller, @IdParam('email') id: string): Promise<AnalyticsOut> {
    return presentAnalytics(await analyticsOfEmail(this.ctx, await getEmail(this.ctx, newsletter, id)));
  }

  @Get('emails/:id/links')
  @Endpoint({
    summary: 'See an email’s most followed links',
    needs: ['email', 'read'],
    returns: LinksSchemaOut,
  })
  async links(@CurrentCaller() { newsletter }: Caller, @IdParam('email') id: string): Promise<object> {
    return { results: await topLinks(this.ctx, await getEmail(this.ctx, newsletter, id)) };
  }

  @Get('automations/:id/analytics')
  @Endpoint({
    summary: 'See what became of an automation’s emails',
    needs: ['automations', 'read'],
    returns: AnalyticsSchemaOut,
  })
  async automation(
    @CurrentCaller() { newsletter }: Caller,
    @IdParam('automation') id: string,
  ): Promise<AnalyticsOut> {
    return presentAnalytics(
      await analyticsOfAutomation(this.ctx, await getAutomation(this.ctx, newsletter.id, id)),
    );
  }

  @Get('tags/:id/analytics')
  @Endpoint({
    summary: 'See how a tag’s subscribers read',
    needs: ['subscriber', 'read'],
    returns: TagAnalyticsSchemaOut,
  })
  async tag(@CurrentCaller() { newsletter }: Caller, @IdParam('tag') id: string): Promise<object> {
    const { subscribers, openRate, clickRate } = await analyticsOfTag(
      this.ctx,
      await getTag(this.ctx, newsletter, id),
    );
    return { created_subscribers: subscribers, open_rate: openRate, click_rate: clickRate };
  }
}
