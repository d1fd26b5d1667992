import { FileError } from '../../file-error.ts';
import { FILE_LIMITS, formatBytes, formatCount } from '../../limits.ts';
import type { Part } from '../../upload/part.ts';
import { cellText } from './cell-text.ts';
import { readXml } from './xml.ts';

export type SharedStrings = (index: number) => string | undefined;

/** Packs the texts into one buffer, at four bytes each beyond their UTF-8. Its unused end costs no memory. */
export async function readSharedStrings(workbook: string, part?: Part): Promise<SharedStrings> {
  if (!part) return () => undefined;
  const bytes = Buffer.allocUnsafeSlow(Math.min(part.size * 3, FILE_LIMITS.workbookTextBytes));
  const offsets = new Uint32Array(Math.min(part.size, FILE_LIMITS.workbookTexts) + 1);
  const cell = cellText();
  let count = 0;
  let used = 0;

  await readXml(workbook, part, {
    ...cell,
    close(tag) {
      cell.close(tag);
      if (tag !== 'si') return;
      const text = cell.take();
      if (used + Buffer.byteLength(text) > bytes.length || count + 1 === offsets.length) {
        throw tooLarge(workbook);
      }
      used += bytes.write(text, used);
      offsets[++count] = used;
    },
  });
  return (index) =>
    index >= 0 && index < count ? bytes.toString('utf8', offsets[index], offsets[index + 1]) : undefined;
}

function tooLarge(workbook: string): FileError {
  const limits = `${formatCount(FILE_LIMITS.workbookTexts)} distinct texts or ${formatBytes(FILE_LIMITS.workbookTextBytes)} of them`;
  return new FileError('workbook_too_large', `${workbook} holds more than ${limits}. Save it as CSV.`);
}
