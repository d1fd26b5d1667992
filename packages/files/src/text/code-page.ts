import chardet from 'chardet';
import { uniqBy } from 'es-toolkit';
import iconv from 'iconv-lite';
import { type Encoding, LATIN_CODE_PAGES, OTHER_CODE_PAGES } from './decode.ts';
import type { DetectedEncoding } from './detect-encoding.ts';
import { cut, tidy } from './tidy.ts';

// A list has too few words for letter statistics to tell these apart, but each has letters of its own.
const LATIN_ALPHABETS: [Encoding, string[]][] = [
  ['windows-1252', ['äöüßé', 'àâæçéèêëîïôœùûüÿ', 'áéíñóúü', 'áàâãçéêíóôõú', 'àèéìòù', 'åäöæøéü']],
  ['windows-1250', ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžäľôĺŕ', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž']],
  ['windows-1254', ['çğıİöşüâ']],
];

// chardet names a Windows code page after its ISO cousin unless it sees a byte that only Windows uses.
const CHARDET_NAMES = new Map<string, Encoding>([
  ['ISO-8859-7', 'windows-1253'],
  ['ISO-8859-8', 'windows-1255'],
  ...OTHER_CODE_PAGES.map((encoding) => [encoding.toUpperCase(), encoding] as const),
]);

/** `words` are the ones with bytes beyond ASCII, read as Latin-1. */
export function guessCodePage(words: string[]): DetectedEncoding {
  const bytes = Buffer.from(words.join(' '), 'latin1');
  const isLatin = words.filter(isAccentedLatin).length * 2 > words.length;
  const readings = (isLatin ? LATIN_CODE_PAGES : [...OTHER_CODE_PAGES, ...LATIN_CODE_PAGES])
    .map((encoding) => ({ encoding, text: iconv.decode(bytes, encoding) }))
    .filter(({ text }) => !text.includes('\ufffd'));

  const likely = isLatin ? byAlphabet(words) : byStatistics(bytes);
  const best = readings.find(({ encoding }) => encoding === likely);
  const distinct = uniqBy(best ? [best, ...readings] : readings, ({ text }) => text);
  return {
    encoding: distinct[0]?.encoding ?? 'windows-1252',
    guess: {
      isConfident: best !== undefined,
      readings: distinct.map(({ encoding, text }) => ({ encoding, text: cut(tidy(text), 60) })),
    },
  };
}

/** Accents come singly among plain letters, while other scripts fill whole words. */
function isAccentedLatin(word: string): boolean {
  const high = word.replaceAll(/[^\x80-\xff]/g, '').length;
  return high === 1 || (high * 2 <= word.length && /[a-z]{2}|^[a-z]/i.test(word));
}

/** Picks the code page in which the most words keep to the letters of some language, or best of the same one. */
function byAlphabet(words: string[]): Encoding | undefined {
  const scores = LATIN_ALPHABETS.map(([encoding, alphabets]) => {
    const spellings = alphabets.map((letters) => new RegExp(`^[ -~\xa0’${letters}]+$`, 'i'));
    const read = words.map((word) => iconv.decode(Buffer.from(word, 'latin1'), encoding));
    const inAny = read.filter((word) => spellings.some((one) => one.test(word))).length;
    const inOne = Math.max(...spellings.map((one) => read.filter((word) => one.test(word)).length));
    return { encoding, inAny, inOne };
  });
  return scores.toSorted((a, b) => b.inAny - a.inAny || b.inOne - a.inOne)[0]?.encoding;
}

function byStatistics(bytes: Buffer): Encoding | undefined {
  const [first, second] = chardet.analyse(bytes);
  if (!first || bytes.length < 40 || first.confidence < Math.max(20, (second?.confidence ?? 0) * 1.5)) {
    return undefined;
  }
  return CHARDET_NAMES.get(first.name.toUpperCase());
}
