import { stringify } from 'csv-stringify/sync';
import { guardFormula } from '../text/formula-guard.ts';

export type Rows<T> = AsyncIterable<T> | Iterable<T>;
export type ExportRow = Record<string, unknown>;

const ROWS_PER_PIECE = 200;
// Our reader trims what is not quoted, and some spreadsheets split at semicolons and tabs.
const NEEDS_QUOTES = /^\s|\s$|[;\t\r\n]/;

/** Yields the file in pieces. Dates become ISO 8601, and objects and arrays JSON. */
export async function* writeCsv(columns: readonly string[], rows: Rows<ExportRow>): AsyncGenerator<string> {
  // Without the mark, Excel reads UTF-8 as the local code page.
  yield `\ufeff${toLines([columns.map(toCell)])}`;
  for await (const piece of inPieces(rows)) {
    yield toLines(piece.map((row) => columns.map((column) => toCell(row[column]))));
  }
}

/** Yields an array with one object on each line. */
export async function* writeJson(columns: readonly string[], rows: Rows<ExportRow>): AsyncGenerator<string> {
  let separator = '\n';
  yield '[';
  for await (const piece of inPieces(rows)) {
    const objects = piece.map((row) =>
      Object.fromEntries(columns.map((column) => [column, row[column] ?? null])),
    );
    yield separator + objects.map((object) => JSON.stringify(object)).join(',\n');
    separator = ',\n';
  }
  yield '\n]\n';
}

function toLines(rows: string[][]): string {
  return stringify(rows, { record_delimiter: 'windows', quoted_match: NEEDS_QUOTES });
}

function toCell(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'string' ? guardFormula(value) : JSON.stringify(value);
}

async function* inPieces(rows: Rows<ExportRow>): AsyncGenerator<ExportRow[]> {
  let piece: ExportRow[] = [];
  for await (const row of rows) {
    if (piece.push(row) < ROWS_PER_PIECE) continue;
    yield piece;
    piece = [];
  }
  if (piece.length > 0) yield piece;
}
