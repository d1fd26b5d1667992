import { Inject } from '@nestjs/common';

export const CONTEXT = Symbol('Context');

/** The one thing that is ever injected: actions and selectors are plain functions of it. */
export function InjectContext(): ParameterDecorator {
  return Inject(CONTEXT);
}
