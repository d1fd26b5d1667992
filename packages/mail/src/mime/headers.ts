import { deliveryIdHeaders } from './delivery-id.ts';
import { bracketed, checkedAddress, mailboxValue, subjectValue } from './header-values.ts';
import type { Message } from './message.ts';

export type Header = [name: string, value: string];

export interface Envelope {
  from: string;
  to: string;
}

export function envelopeOf({ from, to }: Message): Envelope {
  return { from: checkedAddress(from.address, 'sender’s'), to: checkedAddress(to, 'recipient’s') };
}

export function headersOf({ id, date, from, replyTo, content, list }: Message, envelope: Envelope): Header[] {
  const headers: Header[] = [
    ['From', mailboxValue(from.name, envelope.from)],
    ['To', envelope.to],
    ['Subject', subjectValue(content.subject)],
    ['Date', date.toUTCString().replace('GMT', '+0000')],
    ['Message-ID', `<${id}${envelope.from.slice(envelope.from.indexOf('@'))}>`],
  ];
  if (replyTo) headers.push(['Reply-To', checkedAddress(replyTo, 'reply-to')]);
  return [...headers, ...listHeaders(list), ...deliveryIdHeaders(id), ['MIME-Version', '1.0']];
}

function listHeaders(list: Message['list']): Header[] {
  if (!list) return [['Auto-Submitted', 'auto-generated']];
  return [
    ['List-Id', bracketed(list.id, 'list id', 255)],
    ['List-Unsubscribe', bracketed(list.unsubscribeUrl, 'unsubscribe URL', 900)],
    ['List-Unsubscribe-Post', 'List-Unsubscribe=One-Click'],
    ['Precedence', 'bulk'],
  ];
}
