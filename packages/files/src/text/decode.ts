import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Part } from '../upload/part.ts';

export const LATIN_CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1254',
  'windows-1257',
  'macintosh',
] as const;
export const OTHER_CODE_PAGES = [
  'windows-1251',
  'windows-1253',
  'windows-1255',
  'windows-1256',
  'windows-874',
  'shift_jis',
  'gb18030',
  'big5',
  'euc-kr',
] as const;
export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', ...LATIN_CODE_PAGES, ...OTHER_CODE_PAGES] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** Matches in bytes that were read as Latin-1. */
export const HIGH_BYTES = /[\x80-\xff]+/g;

/** Yields the text in pieces, without a byte-order mark. */
export async function* decode(part: Part, encoding: Encoding): AsyncGenerator<string> {
  const decoder = encoding === 'utf-8' ? forgivingUtf8() : iconv.getDecoder(encoding);
  let isFirst = true;
  for await (const chunk of part.read()) {
    const text = decoder.write(chunk);
    yield isFirst ? text.replace(/^\ufeff+/, '') : text;
    isFirst &&= text === '';
  }
  yield decoder.end() ?? '';
}

/** A UTF-8 file that was edited in an older program has a few Windows-1252 letters in it. */
function forgivingUtf8(): { write(chunk: Buffer): string; end(): string } {
  let held: Buffer = Buffer.alloc(0);
  return {
    write(chunk) {
      const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
      const end = startOfLastCharacter(bytes);
      held = bytes.subarray(end);
      return decodeMixed(bytes.subarray(0, end));
    },
    end: () => decodeMixed(held),
  };
}

function startOfLastCharacter(bytes: Buffer): number {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead === -1 ? bytes.length : bytes.length - tail.length + lead;
}

function decodeMixed(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replaceAll(HIGH_BYTES, (run) => {
    const high = Buffer.from(run, 'latin1');
    return isUtf8(high) ? high.toString() : iconv.decode(high, 'windows-1252');
  });
}
