import { Module } from '@nestjs/common';
import { BulkActionsController } from './bulk-actions/bulk-actions.controller.ts';
import { DeliveriesController } from './deliveries/deliveries.controller.ts';
import { EmailsController } from './emails/emails.controller.ts';
import { ExternalEventsController } from './external-events/external-events.controller.ts';
import { NewslettersController } from './newsletters/newsletters.controller.ts';
import { NotesController } from './notes/notes.controller.ts';
import { PingController } from './ping/ping.controller.ts';
import { PricesController } from './prices/prices.controller.ts';
import { SegmentsController } from './segments/segments.controller.ts';
import { StripeSubscriptionsController } from './stripe-subscriptions/stripe-subscriptions.controller.ts';
import { SubscriberMailController } from './subscribers/subscriber-mail.controller.ts';
import { SubscribersController } from './subscribers/subscribers.controller.ts';
import { TagsController } from './tags/tags.controller.ts';

@Module({
  controllers: [
    PingController,
    NewslettersController,
    SubscribersController,
    SubscriberMailController,
    TagsController,
    SegmentsController,
    NotesController,
    BulkActionsController,
    PricesController,
    StripeSubscriptionsController,
    ExternalEventsController,
    EmailsController,
    DeliveriesController,
  ],
})
export class ApiModule {}
