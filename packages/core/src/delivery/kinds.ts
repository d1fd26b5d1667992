import { type DeliveryKind, type Sql, sql } from '@placket/db';
import { MAY_CONFIRM, ON_LIST, typeIn } from '../subscriber/standing.ts';
import { broadcast } from './letters/broadcast.ts';
import { confirmation } from './letters/confirmation.ts';
import type { Letter } from './letters/letter.ts';

interface Kind {
  job: 'delivery.send_bulk' | 'delivery.send_transactional';
  /** Who may get it. Asked when it is queued, and again when it is about to leave. */
  consent: Sql;
  letter: Letter;
}

/** Every kind of mail that a subscriber can get. */
export const KINDS: Record<DeliveryKind, Kind> = {
  broadcast: { job: 'delivery.send_bulk', consent: typeIn(ON_LIST), letter: broadcast },
  confirmation: { job: 'delivery.send_transactional', consent: typeIn(MAY_CONFIRM), letter: confirmation },
};

/** Leaving also stops whatever was already on its way, of any kind. */
export const NOT_LEFT_SINCE: Sql = sql`(subscribers.unsubscribed_at > deliveries.created_at) IS NOT TRUE`;
