import { FileError } from '../file-error.ts';
import { FILE_LIMITS, formatCount } from '../limits.ts';
import { type DetectedFormat, firstRows, type Row, type Table, TOO_LONG } from '../table/table.ts';
import { cut, tidy } from '../text/tidy.ts';
import { addressColumns, type SampledColumn } from './address-column.ts';
import type { TableChoices } from './choices.ts';
import { dataRows, findLayout } from './find-layout.ts';
import { chosenAddressColumn, planColumns } from './plan-columns.ts';
import type { Layout, Mapping } from './plan.ts';
import { detectPlatform, isActivityLog } from './platforms.ts';
import { stateOfTable, type TableState } from './table-state.ts';

/** What a table's first rows say about it. */
export interface Sketch extends DetectedFormat {
  table: Table;
  choices: TableChoices;
  mapping: Mapping;
  /** More than one if the author has to choose. */
  addressIndexes: number[];
  /** Absent once the author has chosen a state. */
  namedState?: TableState;
}

const HEAD_ROWS = 200;

/** Returns the reason instead if the table is not a list. */
export async function sketchTable(
  uploadName: string,
  table: Table,
  choices: TableChoices,
): Promise<Sketch | string> {
  const { name } = table;
  const { format, encodingGuess } = await table.detectFormat(choices);
  const head = await firstRows(table.rows(format), HEAD_ROWS);
  if (head.length === 0) return 'It is empty.';

  const layout = findLayout(name, head, choices.header_line);
  const sampled = sampleColumns(name, head, layout, format.kind === 'sheet');
  const headers = sampled.map(({ header }) => header);
  if (isActivityLog(headers) && !choices.include) return 'It records posts or activity, not subscribers.';

  const platform = detectPlatform(headers);
  const detected = addressColumns(sampled, platform).map(({ index }) => index);
  const chosen = chosenAddressColumn(choices);
  const isSingle = name === uploadName || choices.include;
  const addressIndexes = chosen !== undefined && (isSingle || detected.length > 0) ? [chosen] : detected;
  const [addressIndex] = addressIndexes;
  if (addressIndex === undefined) {
    const hint = encodingGuess?.isConfident === false ? ' Its code page is unclear: save it as UTF-8.' : '';
    return `Its first ${HEAD_ROWS} rows have no column of email addresses.${hint}`;
  }

  const titles = head.filter(({ line }) => line < (layout.headerLine ?? layout.firstLine));
  const labels = [
    ...name.split('/').toReversed(),
    headers[addressIndex] ?? '',
    ...titles.map(titleOf),
    uploadName,
  ];
  const columns = planColumns({ name, sampled, addressIndex, platform, choices });
  const namedState = stateOfTable(labels, platform.name, columns);
  return {
    table,
    choices,
    format: format.kind === 'csv' ? { ...format, trustsQuotes: platform.name === 'placket' } : format,
    encodingGuess,
    addressIndexes,
    namedState: choices.state ? undefined : namedState,
    mapping: {
      ...layout,
      name,
      platform: platform.name,
      state: choices.state ?? namedState.state,
      unsubscribedFromLine: choices.unsubscribed_from_line || undefined,
      columns,
      statusValues: choices.status_values ?? {},
    },
  };
}

function sampleColumns(name: string, head: Row[], layout: Layout, isSheet: boolean): SampledColumn[] {
  const header = head.find(({ line }) => line === layout.headerLine);
  const rows = dataRows(head, layout).filter(({ line }) => line >= layout.firstLine);
  const [first] = header ? [header] : rows;
  if (first?.flaw === TOO_LONG) {
    throw new FileError('row_too_long', `${name}, line ${first.line}: ${TOO_LONG}`);
  }

  // A sheet has no separators to misplace, so a cell beyond its header is a column without a name.
  const measured = header && !isSheet ? [header] : [...(header ? [header] : []), ...rows];
  const width = Math.max(0, ...measured.map(({ cells }) => cells.length));
  if (width > FILE_LIMITS.columns) {
    throw new FileError(
      'too_many_columns',
      `${name} has more than ${formatCount(FILE_LIMITS.columns)} columns.`,
    );
  }
  return Array.from({ length: width }, (_, index) => ({
    index,
    header: cut(tidy(header?.cells[index] ?? ''), 200),
    values: rows.map(({ cells }) => tidy(cut(cells[index] ?? '', 1000))).filter((value) => value !== ''),
  }));
}

/** A line with a count, such as "Unsubscribed: 12", sums the table up and does not name it. */
function titleOf({ cells }: Row): string {
  const text = cut(tidy(cells.join(' ')), 200);
  return /:\s*\d|^\D+\s\d{1,3}$|\b\d{1,3}\s+\p{L}+ed\b/u.test(text) ? '' : text;
}
