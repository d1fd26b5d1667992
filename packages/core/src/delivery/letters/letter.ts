import type { Delivery, Email, Newsletter, Subscriber } from '@placket/db';
import type { Source } from '@placket/mail';
import type { Context } from '../../kernel/context.ts';

/** The wording of one kind of mail. */
export interface Letter {
  /** What every recipient shares, with a slot for each link. */
  write(newsletter: Newsletter, email: Email | null): Omit<Source, 'newsletter'>;
  /** A link named `unsubscribe` also makes this list mail, with the headers for one-click leaving. */
  links(ctx: Context, subscriber: Subscriber, delivery: Delivery): Record<string, string>;
}
