import { type Context, ForbiddenError } from '@placket/core';
import { parseCookie } from 'cookie';
import type { CookieOptions, NextFunction, Request, Response } from 'express';

export function readCookie(request: Request, name: string): string | undefined {
  return parseCookie(request.get('Cookie') ?? '')[name];
}

export function cookieOptions(ctx: Context, path: string): CookieOptions {
  return { path, httpOnly: true, sameSite: 'lax', secure: ctx.settings.baseUrl.startsWith('https:') };
}

/** SameSite keeps a cookie from other sites. This also keeps out a neighbouring subdomain. */
export function refuseCrossSite(request: Request, _: Response, next: NextFunction): void {
  const isOurs = ['same-origin', 'none'].includes(request.get('Sec-Fetch-Site') ?? 'none');
  if (!isOurs && !['GET', 'HEAD'].includes(request.method)) {
    throw new ForbiddenError('forbidden', 'This request came from another site.');
  }
  next();
}
