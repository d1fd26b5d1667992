import type { Context } from '@placket/core';
import { findReader, LIFETIMES } from '@placket/core/link';
import type { Newsletter } from '@placket/core/newsletter';
import type { Subscriber } from '@placket/core/subscriber';
import type { Request, Response } from 'express';
import { cookieOptions, readCookie } from '../http/cookies.ts';

const COOKIE = 'reader';

export function readerOf(
  ctx: Context,
  newsletter: Newsletter,
  request: Request,
): Promise<Subscriber | undefined> {
  return findReader(ctx, newsletter, readCookie(request, COOKIE));
}

/** The cookie's path is the newsletter's, so a reader can be signed in to several. */
export function startSession(
  ctx: Context,
  { username }: Newsletter,
  response: Response,
  session: string,
): void {
  response.cookie(COOKIE, session, { ...cookieOptions(ctx, `/${username}`), maxAge: LIFETIMES.session });
}

export function endSession(ctx: Context, { username }: Newsletter, response: Response): void {
  response.clearCookie(COOKIE, cookieOptions(ctx, `/${username}`));
}
