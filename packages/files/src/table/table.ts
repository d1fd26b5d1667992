import { FILE_LIMITS, formatCount } from '../limits.ts';
import type { Encoding } from '../text/decode.ts';
import type { DetectedEncoding } from '../text/detect-encoding.ts';

export const DELIMITERS = [',', ';', '\t', '|'] as const;

export interface Row {
  /** Where the row starts, counting from 1. */
  line: number;
  cells: string[];
  /** Why the cells cannot be trusted. */
  flaw?: string;
}

export type Format =
  | { kind: 'csv'; encoding: Encoding; delimiter: string; trustsQuotes: boolean }
  | { kind: 'json'; encoding: Encoding; fields: string[] }
  | { kind: 'sheet' };

export interface FormatChoices {
  encoding?: Encoding;
  delimiter?: string;
}

export interface DetectedFormat {
  format: Format;
  encodingGuess?: DetectedEncoding['guess'];
}

/** A text file or one sheet of a workbook. */
export interface Table {
  name: string;
  isHidden: boolean;
  detectFormat(choices: FormatChoices): Promise<DetectedFormat>;
  /** Leaves out blank rows. Batches spare the cost of a promise for each row. */
  rows(format: Format): AsyncIterable<Row[]>;
}

export const TOO_LONG = `The row is longer than ${formatCount(FILE_LIMITS.rowLength)} characters.`;

export function isBlank(cells: string[]): boolean {
  return !cells.some((cell) => /[^\s\p{Cc}]/u.test(cell));
}

export async function firstRows(batches: AsyncIterable<Row[]>, count: number): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of batches) {
    rows.push(...batch.slice(0, count - rows.length));
    if (rows.length === count) break;
  }
  return rows;
}
