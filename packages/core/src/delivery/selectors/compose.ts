import { hash } from 'node:crypto';
import { isIP } from 'node:net';
import type { Delivery, Newsletter, Subscriber } from '@placket/db';
import { type Content, fillLinks, type Message, renderContent } from '@placket/mail';
import { LRUCache } from 'lru-cache';
import type { Context } from '../../kernel/context.ts';
import { KINDS } from '../kinds.ts';

export type Composer = (delivery: Delivery, subscriber: Subscriber) => Message;

/** A send takes many jobs, and a process renders it for the first of them only. */
const rendered = new LRUCache<string, Content>({ max: 20 });

/** Does the work that all rows of this row's send share, and returns the function that does the rest. */
export async function composerFor(
  ctx: Context,
  { kind, newsletterId, emailId }: Delivery,
): Promise<Composer> {
  const { letter } = KINDS[kind];
  const newsletter = await ctx.db.newsletter.findUniqueOrThrow({ where: { id: newsletterId } });
  const email = emailId ? await ctx.db.email.findUnique({ where: { id: emailId } }) : null;

  const key = hash('sha256', JSON.stringify([kind, newsletter, email]));
  const content = rendered.get(key) ?? renderContent({ newsletter, ...letter.write(newsletter, email) });
  rendered.set(key, content);

  const from = senderOf(ctx, newsletter);
  const domain = from.address.replace(/.*@/, '');
  return (delivery, subscriber) => {
    const links = letter.links(ctx, subscriber, delivery);
    const unsubscribeUrl = links['unsubscribe'];
    return {
      ...fillLinks(content, links),
      messageId: `<${delivery.id}@${domain}>`,
      date: ctx.clock.now(),
      from,
      replyTo: newsletter.replyToAddress,
      to: delivery.emailAddress,
      list: unsubscribeUrl ? { id: `${newsletter.username}.${domain}`, unsubscribeUrl } : undefined,
    };
  };
}

export function senderOf(
  { settings }: Context,
  newsletter: Pick<Newsletter, 'name' | 'username' | 'fromName' | 'fromAddress'>,
): Message['from'] {
  const { hostname } = new URL(settings.baseUrl);
  const domain = hostname.includes('.') && !isIP(hostname) ? hostname : 'placket.localhost';
  return {
    name: newsletter.fromName || newsletter.name,
    address: newsletter.fromAddress || settings.sending.fromAddress || `${newsletter.username}@${domain}`,
  };
}
