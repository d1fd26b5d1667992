// Buttondown's request headers. Each decorator checks its header, and adds it to the OpenAPI document.
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { Request } from 'express';
import { z } from 'zod';
import { documentedBy } from './documented-by.ts';
import { validate } from './validation.pipe.ts';

const COLLISIONS = { no_op: 'refuse', fail: 'refuse', add: 'merge', overwrite: 'overwrite' } as const;

export const CollisionBehavior = header(
  'X-Buttondown-Collision-Behavior',
  'What to do if it exists already: `no_op` and `fail` refuse, `add` merges, `overwrite` replaces.',
  z
    .enum(['no_op', 'fail', 'add', 'overwrite'])
    .default('no_op')
    .transform((behavior) => COLLISIONS[behavior]),
);
export type IfExists = (typeof COLLISIONS)[keyof typeof COLLISIONS];

export const LiveDangerously = header(
  'X-Buttondown-Live-Dangerously',
  '`true` confirms a key’s first send, and allows front matter in a body and SVG as an image.',
  z.stringbool().default(false),
);

export const TestMode = header(
  'X-Buttondown-Test-Mode',
  '`true` sends each named subscriber’s copy to the author instead.',
  z.stringbool().default(false),
);

export const BypassFirewall = header(
  'X-Buttondown-Bypass-Firewall',
  '`true` adds an address that is on the deny list.',
  z.stringbool().default(false),
);

function header(name: string, description: string, schema: z.ZodType): () => ParameterDecorator {
  const read = (_: unknown, context: ExecutionContext): unknown =>
    validate(schema, context.switchToHttp().getRequest<Request>().get(name), ['header', name]);

  return createParamDecorator(read, [documentedBy(ApiHeader({ name, description, required: false }))]);
}
