import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import type { Context } from '@placket/core';
import { openConfirmationLink } from '@placket/core/link';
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
    return link.isDone ? confirmedPage(link) : confirmPage(link);
  }

  @Post()
  async confirm(@Param('token') token: string, @Res() response: Response): Promise<void> {
    const link = await confirm.call(this.ctx, token);
    const { confirmationRedirectUrl } = link.newsletter;
    if (confirmationRedirectUrl) response.redirect(303, confirmationRedirectUrl);
    else response.status(200).send(confirmedPage(link));
  }
}
