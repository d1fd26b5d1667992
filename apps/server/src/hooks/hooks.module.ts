import { type MiddlewareConsumer, Module, type NestModule } from '@nestjs/common';
import { rawBody } from '../http/input.ts';
import { MailHookController } from './mail.controller.ts';
import { StripeHookController } from './stripe.controller.ts';

/** What other services tell us. Each request proves itself, so none needs a key or a cookie. */
@Module({ controllers: [StripeHookController, MailHookController] })
export class HooksModule implements NestModule {
  configure(consumer: MiddlewareConsumer): void {
    consumer.apply(rawBody()).forRoutes(StripeHookController, MailHookController);
  }
}
