import { Module } from '@nestjs/common';
import { DeliveriesController } from './deliveries/deliveries.controller.ts';
import { EmailsController } from './emails/emails.controller.ts';
import { NewslettersController } from './newsletters/newsletters.controller.ts';
import { PingController } from './ping/ping.controller.ts';
import { SubscribersController } from './subscribers/subscribers.controller.ts';
import { TagsController } from './tags/tags.controller.ts';

@Module({
  controllers: [
    PingController,
    NewslettersController,
    SubscribersController,
    TagsController,
    EmailsController,
    DeliveriesController,
  ],
})
export class ApiModule {}
