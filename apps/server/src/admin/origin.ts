import type { Origin } from '@placket/core';
import type { SignedIn } from '@placket/core/session';

export function adminOrigin({ userId }: SignedIn): Origin {
  return { source: 'admin', userId };
}
