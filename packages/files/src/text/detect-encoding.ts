import { isAscii, isUtf8 } from 'node:buffer';
import { type Part, readStart } from '../upload/part.ts';
import { guessCodePage } from './code-page.ts';
import { type Encoding, HIGH_BYTES } from './decode.ts';

export interface DetectedEncoding {
  encoding: Encoding;
  /** Present for a code page, which no file declares: how a few words read in each one that fits. */
  guess?: { isConfident: boolean; readings: { encoding: Encoding; text: string }[] };
}

const SAMPLE_WORDS = 2000;
// Digits and "@" to "~" belong to words because East Asian code pages use them as second bytes.
const WORD = /[0-9@-~\x80-\xff]+/g;

export async function detectEncoding(part: Part): Promise<DetectedEncoding> {
  const marked = markedEncoding(await readStart(part, 1024));
  if (marked) return { encoding: marked };

  const words = await sampleNonAsciiWords(part);
  const runs = words.join(' ').match(HIGH_BYTES) ?? [];
  const valid = runs.filter((run) => isUtf8(Buffer.from(run, 'latin1')));
  // Text in a code page is seldom valid UTF-8 by chance.
  return valid.length * 2 >= runs.length ? { encoding: 'utf-8' } : guessCodePage(words);
}

function markedEncoding(start: Buffer): Encoding | undefined {
  const mark = start.toString('hex', 0, 3);
  if (mark === 'efbbbf') return 'utf-8';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';

  // Without a mark, UTF-16 shows in the zero half of every ASCII character.
  const even = start.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = start.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.abs(odd - even) <= start.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Looks as far as it must, because the first accent may be on the last line. */
async function sampleNonAsciiWords(part: Part): Promise<string[]> {
  const words: string[] = [];
  let carried = '';
  for await (const chunk of part.read()) {
    if (carried === '' && isAscii(chunk)) continue;
    const text = carried + chunk.toString('latin1');
    const found = (text.match(WORD) ?? []).filter((word) => /[\x80-\xff]/.test(word));
    const last = found.at(-1) ?? '';
    carried = last.length < 1000 && text.endsWith(last) ? (found.pop() ?? '') : '';
    // Copied, so that a word does not keep its whole chunk alive.
    for (const word of found.slice(0, SAMPLE_WORDS)) words.push(structuredClone(word.slice(0, 1000)));
    if (words.length >= SAMPLE_WORDS) return words;
  }
  return carried === '' ? words : [...words, carried];
}
