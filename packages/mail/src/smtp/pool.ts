import { createTransport } from 'nodemailer';
import type { Composed } from '../mime/compose.ts';
import { BodyStream } from './body-stream.ts';
import { tidy } from './diagnose.ts';
import { classifyFailure, type SendResult } from './send-result.ts';

export interface Pool {
  transmit(id: string, composed: Composed): Promise<SendResult>;
  close(): void;
}

export function openPool(url: string, connections: number): Pool {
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
  const bodies = new WeakMap<Buffer, BodyStream>();
  transport.use('stream', ({ data: { raw }, message }, done) => {
    if (Buffer.isBuffer(raw)) {
      message.createReadStream = () => {
        const body = new BodyStream(raw);
        bodies.set(raw, body);
        return body;
      };
    }
    done();
  });

  return {
    async transmit(id: string, { envelope, raw }: Composed): Promise<SendResult> {
      try {
        const { response } = await transport.sendMail({
          envelope: { ...envelope },
          raw,
          messageId: id,
          dsn: { envid: id, ret: 'HDRS' },
        });
        return { outcome: 'accepted', detail: tidy(response) };
      } catch (error) {
        const bodyWasSent = bodies.get(raw)?.readableDidRead ?? false;
        return classifyFailure(error instanceof Error ? error : new Error(String(error)), bodyWasSent);
      }
    },
    close: () => transport.close(),
  };
}
