import type { Context } from '@placket/core';
import type { openSession } from '@placket/core/session';
import type { Response } from 'express';
import { SESSION_COOKIE } from '../api/identify.ts';
import { cookieOptions } from '../http/cookies.ts';

export function setSessionCookie(
  ctx: Context,
  response: Response,
  { cookie, expiresAt }: openSession.Opened,
): void {
  response.cookie(SESSION_COOKIE, cookie, {
    ...cookieOptions(ctx, '/'),
    maxAge: +expiresAt - +ctx.clock.now(),
  });
}
