import type { Account } from '../account/account.ts';
import { invalid, Refusal } from '../account/errors.ts';
import { DAY } from '../billing/periods.ts';

/** Acts once per key, and gives the first answer again after that. A refusal is not remembered. */
export function idempotently(account: Account, key: string, request: string, act: () => object): object {
  if (key.length > 255) throw invalid('An idempotency key has at most 255 characters.');
  forgetOldKeys(account);

  const replay = account.replays.get(key);
  if (replay?.request === request) return replay.response;
  if (replay) {
    throw new Refusal(400, `The key '${key}' was first used for another request.`, {
      type: 'idempotency_error',
    });
  }

  const response = structuredClone(act());
  account.replays.set(key, { created: account.now(), request, response });
  return response;
}

function forgetOldKeys(account: Account): void {
  for (const [key, { created }] of account.replays) {
    if (created > account.now() - DAY) return;
    account.replays.delete(key);
  }
}
