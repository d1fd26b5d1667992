import { maxBy } from 'es-toolkit';
import type { Row } from '../table/table.ts';
import { looksLikeAddress } from '../values/address.ts';
import { readDate } from '../values/date.ts';
import { invalidChoice } from './choices.ts';
import { roleOfHeader } from './header-roles.ts';
import type { Layout } from './plan.ts';

/** `head` is the table's first rows. */
export function findLayout(name: string, head: Row[], chosenLine?: number): Layout {
  // JSON has its field names on line 0.
  if (head[0]?.line === 0) return { headerLine: 0, firstLine: 1, isAddressRun: false };

  const header =
    chosenLine === undefined
      ? (namedHeader(head) ?? unnamedHeader(head))
      : chosenHeader(name, head, chosenLine);
  if (header) return { headerLine: header.line, firstLine: header.line + 1, isAddressRun: false };

  const first = chosenLine === 0 ? head[0] : head.find((row) => isData(row) || filled(row).length > 1);
  const firstLine = first?.line ?? 1;
  return {
    headerLine: null,
    firstLine,
    isAddressRun: isAddressRun(head.filter(({ line }) => line >= firstLine)),
  };
}

/** The rows to import. One above the header counts if it holds an address, so that it is not lost in silence. */
export function dataRows(rows: Row[], { headerLine, firstLine, isAddressRun }: Layout): Row[] {
  const data = rows.filter((row) => row.line >= firstLine || (row.line !== headerLine && hasAddress(row)));
  if (!isAddressRun) return data;
  return data.flatMap((row) =>
    row.flaw ? row : filled(row).map((cell) => ({ line: row.line, cells: [cell] })),
  );
}

function chosenHeader(name: string, head: Row[], line: number): Row | undefined {
  const header = head.find((row) => row.line === line);
  if (header || line === 0) return header;
  throw invalidChoice(`header_line: line ${line} of ${name} is blank or not among its first rows.`);
}

/** The row with the most known names, one of them for addresses. Export details above it may hold an address or two. */
function namedHeader(head: Row[]): Row | undefined {
  const end = head.filter(hasAddress)[2]?.line ?? Infinity;
  const candidates = head.filter(
    (row) => row.line < end && !isData(row) && row.cells.some((cell) => roleOfHeader(cell) === 'address'),
  );
  return maxBy(candidates, (row) => row.cells.filter(roleOfHeader).length + filled(row).length / 1000);
}

/** In a language that we do not know, the header is the fullest row above the data. */
function unnamedHeader(head: Row[]): Row | undefined {
  const first = head.find(isData);
  if (!first) return head[0];
  const above = head.filter(({ line }) => line < first.line);
  const header = maxBy(above.toReversed(), (row) => filled(row).length);
  const isTitle = header && filled(header).length === 1 && filled(first).length > 1;
  return isTitle ? undefined : header;
}

function isAddressRun(rows: Row[]): boolean {
  const widths = new Set(rows.map((row) => filled(row).length));
  const widest = Math.max(...widths);
  const cells = rows.flatMap(filled);
  // Two even columns are more likely each reader's two addresses.
  const isRagged = rows.length === 1 ? widest > 1 : widest > 2;
  return isRagged && cells.filter(looksLikeAddress).length >= cells.length * 0.9;
}

function isData(row: Row): boolean {
  if (hasAddress(row) || row.cells.some((cell) => /^\S+@\S*$/.test(cell.slice(0, 300)))) return true;
  return (
    filled(row).length > 2 && row.cells.some((cell) => /\d:\d\d/.test(cell) && readDate(cell, 'day_first'))
  );
}

function hasAddress(row: Row): boolean {
  return row.cells.some(looksLikeAddress);
}

function filled(row: Row): string[] {
  return row.cells.filter((cell) => cell.trim() !== '');
}
