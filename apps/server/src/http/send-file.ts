import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';

export async function sendFile(
  response: Response,
  { name, content }: { name: string; content: AsyncIterable<Uint8Array | string> },
): Promise<void> {
  await pipeline(content, response.attachment(name).set('Cache-Control', 'no-store')).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
    },
  );
}
