import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { AuthenticationError, type Origin } from '@placket/core';
import type { KeyHolder } from '@placket/core/api-key';
import type { Request } from 'express';

export interface Caller extends KeyHolder {
  origin: Origin;
  credential: string;
}

const callers = new WeakMap<Request, Caller>();

export function setCaller(request: Request, caller: Caller): void {
  callers.set(request, caller);
}

export function findCaller(request: Request): Caller | undefined {
  return callers.get(request);
}

export function getCaller(request: Request): Caller {
  const caller = findCaller(request);
  if (!caller)
    throw new AuthenticationError(
      'authentication_missing',
      'Send the header "Authorization: Token <your API key>".',
    );
  return caller;
}

export const CurrentCaller: () => ParameterDecorator = createParamDecorator((_, context: ExecutionContext) =>
  getCaller(context.switchToHttp().getRequest<Request>()),
);
