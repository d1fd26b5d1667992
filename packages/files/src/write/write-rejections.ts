import type { Rejection } from '../list/row.ts';
import { type ExportRow, type Rows, writeCsv } from './write-rows.ts';

type RejectedRow = Omit<Rejection, 'kind'>;

/** The rows may come from tables of different shapes, so each one's cells share a column, as a JSON array. */
export function writeRejections(rejections: Rows<RejectedRow>): AsyncGenerator<string> {
  async function* rows(): AsyncGenerator<ExportRow> {
    for await (const { file, line, reason, cells } of rejections) yield { file, line, reason, cells };
  }
  return writeCsv(['file', 'line', 'reason', 'cells'], rows());
}
