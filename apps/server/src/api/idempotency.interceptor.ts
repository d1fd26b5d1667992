import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import type { Context } from '@placket/core';
import {
  beginIdempotentRequest,
  finishIdempotentRequest,
  type KeyedRequest,
} from '@placket/core/idempotent-request';
import type { Request, Response } from 'express';
import { lastValueFrom, type Observable, of } from 'rxjs';
import { z } from 'zod';
import { InjectContext } from '../context.ts';
import { type Problem, problemOf, RepeatedProblem } from '../http/problem.ts';
import { findCaller } from './caller.ts';
import { validate } from './validation.pipe.ts';

type Answer = { status: number; body: unknown } | { problem: Problem };

const HEADER = 'X-Idempotency-Key';

/** A request that repeats a key gets the first answer again, an error too, and does nothing. */
@Injectable()
export class IdempotencyInterceptor implements NestInterceptor {
  constructor(@InjectContext() private readonly ctx: Context) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const response = context.switchToHttp().getResponse<Response>();
    const keyed = keyedRequest(context.switchToHttp().getRequest<Request>());
    if (!keyed) return next.handle();

    const first = await beginIdempotentRequest.call(this.ctx, keyed);
    if (first !== undefined) return of(replay(response, JSON.parse(first)));

    const keep = (answer: Answer): Promise<void> =>
      finishIdempotentRequest.call(this.ctx, keyed, JSON.stringify(answer));
    const body: unknown = await lastValueFrom(next.handle()).catch(async (error: unknown) => {
      await keep({ problem: problemOf(error) });
      throw error;
    });
    await keep({ status: response.statusCode, body });
    return of(body);
  }
}

function keyedRequest(request: Request): KeyedRequest | undefined {
  const caller = findCaller(request);
  const key = request.get(HEADER);
  if (!caller || !key) return undefined;
  return {
    credential: caller.credential,
    key: validate(z.string().max(200), key, ['header', HEADER]),
    content: JSON.stringify([
      caller.newsletter.id,
      request.method,
      request.originalUrl,
      request.body,
      request.file?.originalname,
      request.file?.size,
    ]),
  };
}

function replay(response: Response, answer: Answer): unknown {
  response.set('Idempotent-Replayed', 'true');
  if ('problem' in answer) throw new RepeatedProblem(answer.problem);
  response.status(answer.status);
  return answer.body;
}
