import type { Email, EmailType, SubscriberType } from '@placket/db';
import { difference } from 'es-toolkit';
import type { Subscribers } from '../../subscriber/selection.ts';
import { ON_LIST, typeIn, WITH_PAID_ACCESS } from '../../subscriber/standing.ts';

const READERS: Record<EmailType, readonly SubscriberType[]> = {
  public: ON_LIST,
  private: ON_LIST,
  free: difference(ON_LIST, WITH_PAID_ACCESS),
  premium: WITH_PAID_ACCESS,
  churned: ['churned'],
  archival: [],
};

/** Who gets an email if it goes out now. */
export function audienceOf({ newsletterId, type }: Email): Subscribers {
  return { table: 'subscribers', newsletterId, where: typeIn(READERS[type]) };
}
