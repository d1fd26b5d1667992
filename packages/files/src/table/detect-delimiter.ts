import { looksLikeAddress } from '../values/address.ts';
import { csvRows, SEP_LINE } from './csv-rows.ts';
import { DELIMITERS, firstRows, type Row } from './table.ts';

/** Without a telling header, prefers the delimiter that sets the most addresses apart, then the one that gives even rows. */
export async function detectDelimiter(start: string): Promise<string> {
  const declared = SEP_LINE.exec(start)?.[1];
  if (declared) return declared;

  let best = { delimiter: ',', score: 0 };
  for (const delimiter of DELIMITERS) {
    const rows = await firstRows(csvRows([start], { delimiter, trustsQuotes: false }), 100);
    if (rows[0] && isHeader(rows[0])) return delimiter;

    const width = usualWidth(rows);
    const addressed = rows.filter(({ cells }) => cells.some(looksLikeAddress)).length;
    // A delimiter that never occurs gives even rows too, so a single column counts for less.
    const even = rows.filter(({ cells }) => cells.length === width).length / (width > 1 ? 1 : 2);
    const score = addressed * 2 + even + (1 - 1 / width);
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

function isHeader({ cells }: Row): boolean {
  return (
    cells.filter(Boolean).length > 1 &&
    cells.some((cell) => /^e-?mail([ _]address)?$/i.test(cell)) &&
    !cells.some(looksLikeAddress)
  );
}

function usualWidth(rows: Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).toSorted((a, b) => a - b);
  return widths[Math.floor(widths.length / 2)] ?? 1;
}
