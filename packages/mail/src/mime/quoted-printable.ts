import { encode, wrap } from 'nodemailer/lib/qp';
import type { Chunk, Fixed } from './content.ts';

/** Of the 76 allowed, leaving room for a soft break and an encoded dot. */
const LINE_LENGTH = 73;

const encodedOnce = new WeakMap<Fixed, Buffer>();

/** Every chunk ends its own line, with a soft break if need be, so that its encoding does not depend on the others. */
export function encodeChunks(chunks: Chunk[], encodedHere: Map<string, Buffer>): Buffer[] {
  return chunks.map((chunk) =>
    typeof chunk === 'string'
      ? remembered(encodedHere, chunk, chunk)
      : remembered(encodedOnce, chunk, chunk.text),
  );
}

function remembered<Key>(
  cache: { get(key: Key): Buffer | undefined; set(key: Key, value: Buffer): unknown },
  key: Key,
  text: string,
): Buffer {
  let encoded = cache.get(key);
  if (!encoded) cache.set(key, (encoded = Buffer.from(encodeText(text), 'latin1')));
  return encoded;
}

/** It leaves no tab, run of spaces or leading dot, so neither DKIM's relaxed form nor SMTP has anything to change. */
function encodeText(text: string): string {
  const escaped = encode(text.replaceAll(/\r\n?|\n/g, '\r\n'))
    .replaceAll('\t', '=09')
    .replaceAll(/ (?= )/g, '=20');
  const lines = escaped
    .split('\r\n')
    .map((line) => wrap(line, LINE_LENGTH))
    .join('\r\n')
    .replaceAll(/^\./gm, '=2E');
  return lines === '' || lines.endsWith('\n') ? lines : `${lines}=\r\n`;
}
