import type { Content } from './content.ts';

export interface Message {
  /** A UUID. It is the Message-ID too, and comes back as the `deliveryId` of feedback. */
  id: string;
  date: Date;
  from: { name: string; address: string };
  replyTo?: string | undefined;
  to: string;
  content: Content;
  /** Present on newsletters, and absent from mail that the reader asked for just now. */
  list?: { id: string; unsubscribeUrl: string } | undefined;
}
