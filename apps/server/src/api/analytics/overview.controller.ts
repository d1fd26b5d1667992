import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Context, formatId } from '@placket/core';
import { EmailStatus } from '@placket/core/email';
import { overviewOf } from '@placket/core/newsletter';
import { SubscriberType } from '@placket/core/subscriber';
import { z } from 'zod';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint } from '../endpoint.ts';
import { timeOut, TimeSchemaOut } from '../fields.ts';
import { AnalyticsSchemaOut, presentAnalytics } from './analytics.schemas.ts';

const QuerySchema = z.strictObject({ days: z.coerce.number().int().min(1).max(730).default(90) });

const OverviewSchemaOut = z
  .object({
    on_list: z.int().describe('Everyone who gets the newsletter.'),
    types: z.record(z.enum(SubscriberType), z.int()),
    growth: z.array(z.object({ day: z.iso.date(), joined: z.int(), left: z.int(), total: z.int() })),
    revenue: z
      .array(z.object({ month: z.string(), currency: z.string(), amount: z.number(), payers: z.int() }))
      .describe(
        'Monthly recurring revenue at the end of each month that had any, in Stripe’s smallest unit.',
      ),
    emails: z.array(
      z.object({
        id: z.string(),
        subject: z.string(),
        status: z.enum(EmailStatus),
        publish_date: TimeSchemaOut.nullable(),
        analytics: AnalyticsSchemaOut,
      }),
    ),
    checklist: z.record(
      z.enum(['description', 'sender', 'readers', 'welcome', 'email', 'price']),
      z.boolean(),
    ),
  })
  .meta({ id: 'Overview' });

@ApiTags('Analytics')
@Controller('v1/overview')
export class OverviewController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get()
  @Endpoint({
    summary: 'See a newsletter’s growth, revenue and latest emails',
    needs: ['subscriber', 'read'],
    returns: OverviewSchemaOut,
  })
  async get(
    @CurrentCaller() { newsletter }: Caller,
    @Query({ schema: QuerySchema }) { days }: { days: number },
  ): Promise<z.output<typeof OverviewSchemaOut>> {
    const { onList, emails, ...overview } = await overviewOf(this.ctx, newsletter, days);

    return {
      ...overview,
      on_list: onList,
      emails: emails.map(({ id, title, status, publishedAt, analytics }) => ({
        id: formatId('email', id),
        subject: title,
        status,
        publish_date: timeOut(publishedAt),
        analytics: presentAnalytics(analytics),
      })),
    };
  }
}
