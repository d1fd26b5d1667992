import type { SendMailOptions } from 'nodemailer';
import type { Content } from './content.ts';

export interface Message extends Content {
  messageId: string;
  date: Date;
  from: { name: string; address: string };
  replyTo?: string;
  to: string;
  /** Present on newsletters, and absent from mail that the reader asked for just now. */
  list?: { id: string; unsubscribeUrl: string };
}

export function toNodemailer({ list, to, replyTo, ...message }: Message): SendMailOptions {
  return {
    ...message,
    // As objects, so that an address is never parsed as a list of them.
    to: { name: '', address: to },
    replyTo: replyTo ? { name: '', address: replyTo } : undefined,
    headers: list ? listHeaders(list) : { 'Auto-Submitted': 'auto-generated' },
  };
}

function listHeaders({ id, unsubscribeUrl }: NonNullable<Message['list']>): SendMailOptions['headers'] {
  return {
    'List-Id': `<${id}>`,
    // `prepared` keeps the URL on the header's own line, where every mailbox provider finds it.
    'List-Unsubscribe': { prepared: true, value: `<${unsubscribeUrl}>` },
    'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
    Precedence: 'bulk',
  };
}
