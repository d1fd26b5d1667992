import { FILE_LIMITS, formatCount } from '../../limits.ts';
import { unguardFormula } from '../../text/formula-guard.ts';
import type { Part } from '../../upload/part.ts';
import { fromSerialDate } from '../../values/date.ts';
import { isBlank, type Row, TOO_LONG } from '../table.ts';
import { cellText } from './cell-text.ts';
import type { SharedStrings } from './shared-strings.ts';
import { type Attributes, walkXml, type XmlHandlers } from './xml.ts';

export interface Workbook {
  name: string;
  strings: SharedStrings;
  dateStyles: Set<number>;
  /** Old Macs counted days from 1904. */
  dayOffset: number;
}

export async function* sheetRows(workbook: Workbook, sheet: Part): AsyncGenerator<Row[]> {
  const rows: Row[] = [];
  for await (const _ of walkXml(workbook.name, sheet, gatherInto(rows, workbook))) yield rows.splice(0);
}

function gatherInto(rows: Row[], workbook: Workbook): XmlHandlers {
  const text = cellText();
  let row: Row = { line: 0, cells: [] };
  let length = 0;
  let cell: Attributes = {};
  let column = -1;

  function addCell(value: string): void {
    if (value === '') return;
    length += value.length;
    if (length > FILE_LIMITS.rowLength) {
      row.flaw = TOO_LONG;
    } else if (column > FILE_LIMITS.columns) {
      row.flaw = `The row has more than ${formatCount(FILE_LIMITS.columns)} cells.`;
    } else {
      while (row.cells.length < column) row.cells.push('');
      row.cells[column] = unguardFormula(value);
    }
  }

  return {
    ...text,
    open(tag, attributes) {
      text.open(tag, attributes);
      if (tag === 'c') {
        cell = attributes;
        column = columnOf(attributes.r) ?? column + 1;
      } else if (tag === 'row') {
        row = {
          line: /^[1-9]\d{0,8}$/.test(attributes.r ?? '') ? Number(attributes.r) : row.line + 1,
          cells: [],
        };
        length = 0;
        column = -1;
      }
    },
    close(tag) {
      text.close(tag);
      if (tag === 'c') addCell(valueOf(text.take(), cell, workbook));
      else if (tag === 'row' && (row.flaw || !isBlank(row.cells))) rows.push(row);
    },
  };
}

/** "C7" is column 2. */
function columnOf(reference = ''): number | undefined {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (reference.charCodeAt(at) & 31);
  }
  return column > 0 ? column - 1 : undefined;
}

function valueOf(raw: string, { t: type = 'n', s: style }: Attributes, workbook: Workbook): string {
  if (raw === '') return '';
  if (type === 'b') return raw === '1' || raw === 'true' ? 'true' : 'false';
  if (type === 's') {
    const shared = workbook.strings(Number(raw));
    if (shared === undefined) throw new Error('a cell refers to a text that is missing');
    return shared;
  }
  const number = Number(raw);
  if (type !== 'n' || Number.isNaN(number)) return raw;
  // A spreadsheet shows 15 digits, and so hides the error in a sum such as 0.1 + 0.2.
  const shown = Number.isInteger(number) ? String(number) : String(Number(number.toPrecision(15)));
  if (number < 1 || !workbook.dateStyles.has(Number(style ?? 0))) return shown;
  return fromSerialDate(number + workbook.dayOffset)?.replace(/(T00:00:00)?\.000Z$/, '') ?? shown;
}
