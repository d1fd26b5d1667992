import type { Email, EmailType, SubscriberType } from '@placket/db';
import type { Subscribers } from '../../subscriber/selection.ts';
import { ON_LIST, typeIn } from '../../subscriber/standing.ts';

const READERS: Record<EmailType, readonly SubscriberType[]> = {
  public: ON_LIST,
  private: ON_LIST,
  free: ON_LIST,
  premium: [],
  churned: [],
  archival: [],
};

/** Who gets an email if it goes out now. */
export function audienceOf({ newsletterId, type }: Email): Subscribers {
  return { table: 'subscribers', newsletterId, where: typeIn(READERS[type]) };
}
