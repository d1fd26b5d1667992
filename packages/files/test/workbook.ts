import { zip } from './given.ts';

/** Text becomes a shared string, and `xml` is the rest of a cell after its reference. */
type Cell = string | number | boolean | Date | null | { xml: string };

interface Options {
  hidden?: string[];
  from1904?: boolean;
}

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`;

export function workbook(
  sheets: Record<string, Cell[][]>,
  { hidden = [], from1904 = false }: Options = {},
): Buffer {
  const strings: string[] = [];
  const toXml = (cell: NonNullable<Cell>): string => {
    if (typeof cell === 'string') return `t="s"><v>${strings.push(cell) - 1}</v>`;
    if (typeof cell === 'boolean') return `t="b"><v>${Number(cell)}</v>`;
    if (typeof cell === 'number') return `><v>${cell}</v>`;
    if (cell instanceof Date) {
      return `s="1"><v>${cell.getTime() / 86_400_000 + (from1904 ? 24_107 : 25_569)}</v>`;
    }
    return cell.xml;
  };
  const toRow = (cells: Cell[], row: number): string => {
    const xml = cells.map((cell, at) =>
      cell === null ? '' : `<c r="${String.fromCharCode(65 + at)}${row + 1}" ${toXml(cell)}</c>`,
    );
    return `<row r="${row + 1}">${xml.join('')}</row>`;
  };

  const names = Object.keys(sheets);
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/${at}.xml`,
    `<worksheet><sheetData>${rows.map(toRow).join('')}</sheetData></worksheet>`,
  ]);
  const listed = names.map(
    (name, at) =>
      `<sheet name="${name}" r:id="r${at}" state="${hidden.includes(name) ? 'hidden' : 'visible'}"/>`,
  );
  const links = [
    ...names.map(
      (_, at) =>
        `<Relationship Id="r${at}" Type="${RELATIONSHIPS}/worksheet" Target="worksheets/${at}.xml"/>`,
    ),
    `<Relationship Id="s" Type="${RELATIONSHIPS}/styles" Target="/xl/styles.xml"/>`,
    `<Relationship Id="t" Type="${RELATIONSHIPS}/sharedStrings" Target="sharedStrings.xml"/>`,
  ];
  return zip({
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONSHIPS}"><workbookPr date1904="${from1904}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  });
}
