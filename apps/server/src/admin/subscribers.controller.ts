import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { type Context, formatId, idSchema, SOURCES } from '@placket/core';
import { EVENT_TYPES } from '@placket/core/external-event';
import type { SignedIn } from '@placket/core/session';
import { countPayers, findSubscribersAnywhere, listAuditTrail, selectionsOf } from '@placket/core/staff';
import { ban, deleteSubscriber, SubscriberType, unban, unsubscribe } from '@placket/core/subscriber';
import { z } from 'zod';
import { DryRunSchemaOut } from '../api/bulk-actions/bulk-actions.schemas.ts';
import { CurrentSession } from '../api/caller.ts';
import { Endpoint } from '../api/endpoint.ts';
import { DescribedEventSchemaOut, presentDescribed } from '../api/external-events/external-events.schemas.ts';
import { TimeSchemaOut } from '../api/fields.ts';
import {
  CurrentPage,
  type PageOut,
  PageQuerySchemaIn,
  type Pager,
  pageSchemaOut,
} from '../api/pagination.ts';
import { InjectContext } from '../context.ts';
import { adminOrigin } from './origin.ts';

const ACTIONS = { unsubscribe, ban, unban, delete: deleteSubscriber };

const SearchSchema = PageQuerySchemaIn.extend({
  q: z.string().trim().min(3).max(254).describe('Part of an address, or an id.'),
});

const IdsSchema = z.strictObject({ ids: z.array(idSchema('subscriber')).min(1).max(1000) });

const ActionSchema = IdsSchema.extend({
  action: z.enum(['unsubscribe', 'ban', 'unban', 'delete']),
  hard: z.boolean().optional(),
});

const SubscriberSchema = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    email_address: z.string(),
    type: z.enum(SubscriberType),
    billing_type: z.enum(SubscriberType).nullable(),
    newsletter_id: z.string(),
    newsletter_name: z.string(),
  })
  .meta({ id: 'AdminSubscriber' });

const AuditQuerySchema = PageQuerySchemaIn.extend({
  newsletter_id: idSchema('newsletter').optional(),
  subscriber_id: idSchema('subscriber').optional(),
  source: z.enum(SOURCES).optional(),
  event_type: z.enum(EVENT_TYPES).optional(),
});

const AuditSchema = DescribedEventSchemaOut.extend({
  newsletter_name: z.string().nullable(),
  subscriber_address: z.string().nullable(),
}).meta({ id: 'AuditEntry' });

@Controller('admin/api')
export class AdminSubscribersController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get('subscribers')
  @Endpoint({
    summary: 'Find a subscriber in any newsletter',
    needs: 'staff',
    returns: pageSchemaOut(SubscriberSchema),
  })
  async find(
    @Query({ schema: SearchSchema }) { q: search }: { q: string },
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<z.output<typeof SubscriberSchema>>> {
    return paging.present(this.ctx, await findSubscribersAnywhere(this.ctx, { search, paging }), (row) => ({
      id: formatId('subscriber', row.id),
      creation_date: row.createdAt.toISOString(),
      email_address: row.emailAddress,
      type: row.type,
      billing_type: row.billingType,
      newsletter_id: formatId('newsletter', row.newsletterId),
      newsletter_name: row.newsletter.name,
    }));
  }

  @Post('subscribers/dry-run')
  @Endpoint({
    summary: 'Count subscribers, and those of them who pay',
    needs: 'staff',
    returns: DryRunSchemaOut,
  })
  preview(@Body({ schema: IdsSchema }) { ids }: { ids: string[] }): Promise<object> {
    return countPayers(this.ctx, ids);
  }

  @Post('subscribers/actions')
  @Endpoint({
    summary: 'Unsubscribe, ban, unban or delete subscribers',
    needs: 'staff',
    returns: z.object({ changed: z.int() }),
  })
  async act(
    @CurrentSession() session: SignedIn,
    @Body({ schema: ActionSchema }) { action, ids, hard }: z.output<typeof ActionSchema>,
  ): Promise<object> {
    const options = { origin: adminOrigin(session), hard };
    let changed = 0;
    for (const subscribers of await selectionsOf(this.ctx, ids)) {
      changed += (await ACTIONS[action].batchCall(this.ctx, subscribers, options)).changed;
    }
    return { changed };
  }

  @Get('events')
  @Endpoint({
    summary: 'Read the audit trail, newest first. The count stops at 10,000',
    needs: 'staff',
    returns: pageSchemaOut(AuditSchema),
  })
  async audit(
    @Query({ schema: AuditQuerySchema }) query: z.output<typeof AuditQuerySchema>,
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<z.output<typeof AuditSchema>>> {
    const filter = {
      newsletterId: query.newsletter_id,
      subscriberId: query.subscriber_id,
      source: query.source,
      type: query.event_type,
    };
    return paging.present(this.ctx, await listAuditTrail(this.ctx, filter, paging), (entry) => ({
      ...presentDescribed(entry),
      newsletter_name: entry.newsletterName,
      subscriber_address: entry.subscriberAddress,
    }));
  }
}
