import { Controller, HttpCode, Param, Post, Req } from '@nestjs/common';
import type { Context } from '@placket/core';
import { receiveFeedback } from '@placket/core/feedback';
import type { Request } from 'express';
import { InjectContext } from '../context.ts';

/** Bounces and complaints, from a provider's webhook or as a raw report. */
@Controller('hooks/mail/:source')
export class MailHookController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @HttpCode(200)
  async receive(@Param('source') name: string, @Req() { headers, body }: Request): Promise<object> {
    const feedback = await receiveFeedback.call(this.ctx, { headers, rawBody: body ?? Buffer.of() }, name);
    return { results: feedback.map(({ kind }) => ({ kind })) };
  }
}
