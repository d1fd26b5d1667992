import { Body, Controller, Ip, Post } from '@nestjs/common';
import type { Context } from '@placket/core';
import type { SignedIn } from '@placket/core/session';
import { checkPassword, confirmTotp, disableTotp, startTotp } from '@placket/core/user';
import { z } from 'zod';
import { CurrentSession } from '../api/caller.ts';
import { Endpoint } from '../api/endpoint.ts';
import { InjectContext } from '../context.ts';
import { CodeSchemaIn, PasswordSchemaIn } from './auth.schemas.ts';

@Controller('auth/totp')
export class TotpController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @Endpoint({
    summary: 'Begin to set up two-step sign-in',
    needs: 'session',
    returns: z.object({ secret: z.string(), uri: z.string() }),
  })
  async start(
    @CurrentSession() { user }: SignedIn,
    @Body({ schema: PasswordSchemaIn }) { password }: { password: string },
    @Ip() ipAddress: string,
  ): Promise<object> {
    return startTotp.call(
      this.ctx,
      await checkPassword.call(this.ctx, { emailAddress: user.emailAddress, password, ipAddress }),
    );
  }

  @Post('confirm')
  @Endpoint({
    summary: 'Turn two-step sign-in on',
    needs: 'session',
    returns: z.object({ recovery_codes: z.array(z.string()) }),
  })
  async confirm(
    @CurrentSession() { user }: SignedIn,
    @Body({ schema: CodeSchemaIn }) { code }: { code: string },
  ): Promise<object> {
    return { recovery_codes: await confirmTotp.call(this.ctx, user, code) };
  }

  @Post('disable')
  @Endpoint({ summary: 'Turn two-step sign-in off', needs: 'session' })
  async disable(
    @CurrentSession() { user }: SignedIn,
    @Body({ schema: PasswordSchemaIn }) { password }: { password: string },
    @Ip() ipAddress: string,
  ): Promise<void> {
    await disableTotp.call(
      this.ctx,
      await checkPassword.call(this.ctx, { emailAddress: user.emailAddress, password, ipAddress }),
    );
  }
}
