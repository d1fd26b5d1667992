import { Body, Controller, Headers, HttpCode, Post } from '@nestjs/common';
import type { Context } from '@placket/core';
import { receiveStripeEvent } from '@placket/core/stripe-event';
import { InjectContext } from '../context.ts';

@Controller('hooks/stripe')
export class StripeHookController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @HttpCode(200)
  async receive(
    @Body() body: Buffer | undefined,
    @Headers('Stripe-Signature') signature: string = '',
  ): Promise<object> {
    await receiveStripeEvent.call(this.ctx, { rawBody: body ?? Buffer.of(), signature });
    return { received: true };
  }
}
