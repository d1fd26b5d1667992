import { Body, Controller, Ip, Post } from '@nestjs/common';
import type { Context } from '@placket/core';
import type { SignedIn } from '@placket/core/session';
import { checkPassword, requestPasswordReset, resetPassword, setPassword } from '@placket/core/user';
import type { z } from 'zod';
import { CurrentSession } from '../api/caller.ts';
import { Endpoint } from '../api/endpoint.ts';
import { InjectContext } from '../context.ts';
import { PasswordChangeSchemaIn, ResetRequestSchemaIn, ResetSchemaIn } from './auth.schemas.ts';

@Controller('auth/password')
export class PasswordController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @Endpoint({ summary: 'Change the password, and sign out everywhere else', needs: 'session' })
  async change(
    @CurrentSession() { id, user }: SignedIn,
    @Body({ schema: PasswordChangeSchemaIn }) { current, password }: z.output<typeof PasswordChangeSchemaIn>,
    @Ip() ipAddress: string,
  ): Promise<void> {
    await checkPassword.call(this.ctx, { emailAddress: user.emailAddress, password: current, ipAddress });
    await setPassword.call(this.ctx, user, password, id);
  }

  @Post('forgotten')
  @Endpoint({ summary: 'Ask for a link that sets a new password', needs: 'nothing' })
  async forgotten(
    @Body({ schema: ResetRequestSchemaIn }) { email }: { email: string },
    @Ip() ipAddress: string,
  ): Promise<void> {
    await requestPasswordReset.call(this.ctx, { emailAddress: email, ipAddress });
  }

  @Post('reset')
  @Endpoint({ summary: 'Set a new password by a mailed link', needs: 'nothing' })
  async reset(
    @Body({ schema: ResetSchemaIn }) { token, password }: z.output<typeof ResetSchemaIn>,
  ): Promise<void> {
    await resetPassword.call(this.ctx, token, password);
  }
}
