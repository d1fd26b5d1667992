import { Controller, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Context, InvalidError, type Outcome } from '@placket/core';
import {
  getSubscriber,
  sendEmail,
  sendMagicLink,
  sendReminder,
  type Subscriber,
} from '@placket/core/subscriber';
import { z } from 'zod';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam } from '../endpoint.ts';

@ApiTags('Subscribers')
@Controller('v1/subscribers/:id_or_email')
export class SubscriberMailController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post('send-reminder')
  @Endpoint({ summary: 'Mail the confirmation link again', needs: ['subscriber', 'write'], status: 200 })
  async remind(
    @CurrentCaller() { newsletter, origin }: Caller,
    @Param('id_or_email') reference: string,
  ): Promise<void> {
    const subscriber = await getSubscriber(this.ctx, newsletter, reference);
    assertQueued(subscriber, await sendReminder.call(this.ctx, subscriber, { origin }));
  }

  @Post('send-magic-link')
  @Endpoint({ summary: 'Mail a link to the portal', needs: ['subscriber', 'write'], status: 200 })
  async sendLink(
    @CurrentCaller() { newsletter, origin }: Caller,
    @Param('id_or_email') reference: string,
  ): Promise<void> {
    const subscriber = await getSubscriber(this.ctx, newsletter, reference);
    assertQueued(subscriber, await sendMagicLink.call(this.ctx, subscriber, { origin }));
  }

  @Post('emails/:email_id')
  @Endpoint({
    summary: 'Send one email to one subscriber',
    needs: ['sending', 'write'],
    returns: z.object({}),
  })
  async send(
    @CurrentCaller() { newsletter, origin }: Caller,
    @Param('id_or_email') reference: string,
    @IdParam('email', 'email_id') emailId: string,
  ): Promise<object> {
    const subscriber = await getSubscriber(this.ctx, newsletter, reference);
    assertQueued(subscriber, await sendEmail.call(this.ctx, subscriber, { emailId, origin }));
    return {};
  }
}

function assertQueued({ type }: Subscriber, { changed }: Outcome): void {
  if (changed === 0) {
    throw new InvalidError('subscriber_type_invalid', `A subscriber who is ${type} cannot get this mail.`);
  }
}
