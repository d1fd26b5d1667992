import type { Readable } from 'node:stream';
import { Semaphore } from 'es-toolkit';
import { createTransport } from 'nodemailer';
import { type Message, toNodemailer } from './message.ts';
import { accepted, classifyFailure, type SendResult } from './send-result.ts';

export interface Mailer {
  /** Never rejects: every way of failing is an outcome. */
  send(message: Message): Promise<SendResult>;
  close(): void;
}

export function createMailer(url: string, connections: number): Mailer {
  const transport = createTransport({
    url,
    pool: true,
    maxConnections: connections,
    maxMessages: 1000,
    connectionTimeout: 15_000,
    greetingTimeout: 15_000,
    socketTimeout: 120_000,
    disableFileAccess: true,
    disableUrlAccess: true,
  });

  // nodemailer reports a connection lost before the body and after it alike. The body's stream knows which.
  const bodies = new Map<string | undefined, Readable>();
  transport.use('stream', (mail, done) => {
    mail.message.processFunc((body) => {
      bodies.set(mail.data.messageId, body);
      return body;
    });
    done();
  });

  async function transmit(message: Message): Promise<SendResult> {
    try {
      return accepted((await transport.sendMail(toNodemailer(message))).response ?? '');
    } catch (error) {
      const bodyWasSent = bodies.get(message.messageId)?.readableDidRead ?? false;
      return classifyFailure(error instanceof Error ? error : new Error(String(error)), bodyWasSent);
    } finally {
      bodies.delete(message.messageId);
    }
  }

  // Newsletters wait here rather than in the pool, so that a confirmation takes the next free connection.
  const turns = new Semaphore(connections);

  return {
    async send(message: Message): Promise<SendResult> {
      if (!message.list) return transmit(message);
      await turns.acquire();
      return transmit(message).finally(() => turns.release());
    },
    close: () => transport.close(),
  };
}
