import { randomUUID } from 'node:crypto';
import { type Context, withLogFields } from '@placket/core';
import { get } from 'es-toolkit/compat';
import type { RequestHandler } from 'express';

/** Gives each request an id, which is on its response and on every line that it logs. */
export function requestLog(ctx: Context): RequestHandler {
  return (request, response, next) => {
    const given = request.get('X-Request-Id') ?? '';
    const requestId = /^[\w-]{1,100}$/.test(given) ? given : randomUUID();
    const startedAt = performance.now();
    response.set('X-Request-Id', requestId);

    response.on('finish', () => {
      // The route's pattern, because the URL itself may hold an address or a token.
      const route: unknown = get(request, 'route.path');
      const line = { requestId, method: request.method, route, status: response.statusCode };
      const isRoutine = /^\/(?:health|hooks)\b/.test(request.path) && response.statusCode < 400;
      const level = isRoutine ? 'debug' : 'info';
      ctx.log[level]({ ...line, ms: Math.round(performance.now() - startedAt) }, 'request');
    });
    withLogFields({ requestId }, next);
  };
}
