import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import type { Context } from '@placket/core';
import { type Link, openConfirmationLink, upgradeUrl } from '@placket/core/link';
import { upgradeOffer } from '@placket/core/stripe-subscription';
import { confirm } from '@placket/core/subscriber';
import type { Response } from 'express';
import { InjectContext } from '../context.ts';
import { confirmedPage, confirmPage } from './pages/confirm.tsx';

@Controller('confirm/:token')
export class ConfirmController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get()
  async ask(@Param('token') token: string): Promise<string> {
    const link = await openConfirmationLink(this.ctx, token);
    return link.isDone ? this.welcome(link) : confirmPage(link);
  }

  @Post()
  async confirm(@Param('token') token: string, @Res() response: Response): Promise<void> {
    const link = await confirm.call(this.ctx, token);
    const { confirmationRedirectUrl } = link.newsletter;
    if (confirmationRedirectUrl) response.redirect(303, confirmationRedirectUrl);
    else response.status(200).send(await this.welcome(link));
  }

  private async welcome(link: Link): Promise<string> {
    const hasOffer = (await upgradeOffer(this.ctx, link)).length > 0;
    return confirmedPage(link, hasOffer ? upgradeUrl(this.ctx, link.subscriber) : undefined);
  }
}
