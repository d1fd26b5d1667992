import type { z } from 'zod';
import type { Account } from '../account/account.ts';
import { parseParams } from './params.ts';

export interface Route {
  /** Matches a method and a path, and captures the id. */
  pattern: RegExp;
  run(account: Account, params: unknown, id: string): object;
}

export function route<Params>(
  endpoint: `${'GET' | 'POST' | 'DELETE'} /v1/${string}`,
  schema: z.ZodType<Params>,
  handle: (account: Account, params: Params, id: string) => object,
): Route {
  return {
    pattern: new RegExp(`^${endpoint.replace(':id', '([^/]+)')}$`),
    run: (account, params, id) => handle(account, parseParams(schema, params), id),
  };
}
