import { AuthenticationError, type Context, InvalidError, parseId, RateLimitedError } from '@placket/core';
import { authenticate } from '@placket/core/api-key';
import { apiLimit, consumeRateLimit } from '@placket/core/rate-limit';
import type { Request, RequestHandler, Response } from 'express';
import { type Caller, setCaller } from './caller.ts';

export const API_VERSION = '2026-04-01';

/** Every request to `/v1` passes here: who is calling, how often, and for which version. */
export function apiGate(ctx: Context): RequestHandler {
  return async (request, response, next) => {
    const caller = await identify(ctx, request);
    await count(ctx, request, response, caller);

    if (caller) setCaller(request, caller);
    else if (request.get('Authorization')) {
      throw new AuthenticationError(
        'authentication_invalid',
        'This API key is not valid, or cannot reach that newsletter.',
      );
    }
    if ((request.get('X-API-Version') ?? API_VERSION) !== API_VERSION) {
      throw new InvalidError('version_unsupported', `Placket speaks only version ${API_VERSION} of the API.`);
    }
    next();
  };
}

async function identify(ctx: Context, request: Request): Promise<Caller | undefined> {
  const credential = /^Token +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
  const context = request.get('Buttondown-Context');
  const newsletterId = context === undefined ? undefined : parseId('newsletter', context);
  if (!credential || (context !== undefined && !newsletterId)) return undefined;

  const holder = await authenticate(ctx, credential, newsletterId);
  return holder
    ? { ...holder, credential, origin: { source: 'api', apiKeyId: holder.apiKey.id } }
    : undefined;
}

async function count(
  ctx: Context,
  request: Request,
  response: Response,
  caller: Caller | undefined,
): Promise<void> {
  const limit = apiLimit(ctx, caller ? { apiKeyId: caller.apiKey.id } : { ipAddress: request.ip ?? '' });
  const { exceeded, remaining, resetAt, secondsToReset } = await consumeRateLimit.call(ctx, limit);

  response.set({
    'X-RateLimit-Limit': limit.hits,
    'X-RateLimit-Remaining': remaining,
    'X-RateLimit-Reset': Math.ceil(resetAt.getTime() / 1000),
  });
  if (exceeded) throw new RateLimitedError(`The limit is ${limit.hits} requests a minute.`, secondsToReset);
}
