import type { Part } from '../../upload/part.ts';
import { readXml } from './xml.ts';

const BUILT_IN_DATE_FORMATS = [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58].map(String);

/** A date in a sheet is a number whose style shows it as one. Returns the indexes of those styles. */
export async function readDateStyles(workbook: string, part?: Part): Promise<Set<number>> {
  const styles = new Set<number>();
  if (!part) return styles;
  const formats = new Set(BUILT_IN_DATE_FORMATS);
  let index = 0;
  let isInCellStyles = false;

  await readXml(workbook, part, {
    open(tag, { numFmtId = '', formatCode = '' }) {
      if (tag === 'numFmt' && showsDate(formatCode)) formats.add(numFmtId);
      if (tag === 'cellXfs') isInCellStyles = true;
      if (tag !== 'xf' || !isInCellStyles) return;
      if (formats.has(numFmtId)) styles.add(index);
      index++;
    },
    close(tag) {
      if (tag === 'cellXfs') isInCellStyles = false;
    },
  });
  return styles;
}

function showsDate(formatCode: string): boolean {
  return /[dy]/i.test(formatCode.slice(0, 255).replaceAll(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
}
