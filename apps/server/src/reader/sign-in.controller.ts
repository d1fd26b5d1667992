import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import type { Context } from '@placket/core';
import { openMagicLink } from '@placket/core/link';
import { signIn } from '@placket/core/subscriber';
import type { Response } from 'express';
import { InjectContext } from '../context.ts';
import { magicLinkPage } from './pages/sign-in.tsx';
import { startSession } from './session.ts';

@Controller('sign-in/:token')
export class SignInController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get()
  async ask(@Param('token') token: string): Promise<string> {
    return magicLinkPage(await openMagicLink(this.ctx, token));
  }

  @Post()
  async signIn(@Param('token') token: string, @Res() response: Response): Promise<void> {
    const { newsletter, session } = await signIn.call(this.ctx, token);
    startSession(this.ctx, newsletter, response, session);
    response.redirect(303, `/${newsletter.username}/portal`);
  }
}
