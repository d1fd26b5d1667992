import { Semaphore } from 'es-toolkit';
import { compose, type Composed } from '../mime/compose.ts';
import { createSigner, type DkimOptions } from '../mime/dkim.ts';
import type { Message } from '../mime/message.ts';
import { openPool } from './pool.ts';
import type { SendResult } from './send-result.ts';

export interface MailerOptions {
  url: string;
  connections: number;
  dkim?: DkimOptions | undefined;
}

export interface Mailer {
  /** Never rejects: every way of failing is an outcome. */
  send(message: Message): Promise<SendResult>;
  /** For a process that is stopping: list mail that still waits for a connection is deferred from now on. */
  drain(): void;
  close(): void;
}

/** Throws if the DKIM options are unfit for signing. */
export function createMailer({ url, connections, dkim }: MailerOptions): Mailer {
  const sign = dkim && createSigner(dkim);
  const pool = openPool(url, connections);

  async function transmit(message: Message): Promise<SendResult> {
    let composed: Composed;
    try {
      composed = compose(message, sign);
    } catch (error) {
      return { outcome: 'failed', detail: error instanceof Error ? error.message : String(error) };
    }
    return pool.transmit(message.id, composed);
  }

  // Newsletters wait here rather than in the pool, so that a confirmation takes the next free connection.
  const turns = new Semaphore(connections);
  let isDraining = false;

  return {
    async send(message: Message): Promise<SendResult> {
      if (!message.list) return transmit(message);
      await turns.acquire();
      try {
        return isDraining
          ? { outcome: 'deferred', detail: 'The worker was stopping.' }
          : await transmit(message);
      } finally {
        turns.release();
      }
    },
    drain: () => void (isDraining = true),
    close: () => pool.close(),
  };
}
