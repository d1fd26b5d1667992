import path from 'node:path';
import { asDamage, FileError } from '../../file-error.ts';
import { FILE_LIMITS } from '../../limits.ts';
import { tidy } from '../../text/tidy.ts';
import type { OpenUpload } from '../../upload/open-upload.ts';
import type { Part } from '../../upload/part.ts';
import type { Row, Table } from '../table.ts';
import { readDateStyles } from './date-styles.ts';
import { readSharedStrings } from './shared-strings.ts';
import { sheetRows, type Workbook } from './sheet-rows.ts';
import { type Attributes, readXml } from './xml.ts';

const DAYS_FROM_1900_TO_1904 = 1462;

export async function workbookTables({ name, parts }: OpenUpload): Promise<Table[]> {
  const find = (target = ''): Part | undefined => {
    const wanted = path.posix.resolve('/xl', target).slice(1).toLowerCase();
    return parts.find((part) => part.name.toLowerCase() === wanted);
  };
  const links = await readElements(name, find('_rels/workbook.xml.rels'), ['Relationship']);
  const elements = await readElements(name, find('workbook.xml'), ['sheet', 'workbookPr']);
  const linked = (type: string): Part | undefined =>
    find(links.find(({ Type }) => Type?.endsWith(type))?.Target);

  const dateStyles = await readDateStyles(name, checkSize(name, linked('/styles')));
  const isFrom1904 = elements.some(({ date1904 }) => date1904 === '1' || date1904 === 'true');
  // Held weakly, so that a zip of many workbooks does not keep the texts of them all.
  let loaded: WeakRef<Workbook> | undefined;

  async function* rowsOf(sheet: Part): AsyncGenerator<Row[]> {
    const workbook = loaded?.deref() ?? {
      name,
      strings: await readSharedStrings(name, linked('/sharedStrings')),
      dateStyles,
      dayOffset: isFrom1904 ? DAYS_FROM_1900_TO_1904 : 0,
    };
    loaded = new WeakRef(workbook);
    yield* sheetRows(workbook, sheet);
  }

  const sheets = elements.filter((element) => element.name !== undefined).slice(0, FILE_LIMITS.tables + 1);
  return sheets.map((sheet) => {
    const id = Object.entries(sheet).find(([attribute]) => attribute.endsWith(':id'))?.[1];
    const part = find(links.find(({ Id }) => Id === id)?.Target);
    if (!part) throw asDamage(name, new Error('a sheet is missing'));
    return {
      name: `${name}/${tidy(sheet.name ?? '')}`,
      isHidden: (sheet.state ?? 'visible') !== 'visible',
      detectFormat: () => Promise.resolve({ format: { kind: 'sheet' } }),
      rows: () => rowsOf(part),
    };
  });
}

async function readElements(workbook: string, part: Part | undefined, tags: string[]): Promise<Attributes[]> {
  if (!part) throw asDamage(workbook, new Error('its list of sheets is missing'));
  checkSize(workbook, part);
  const elements: Attributes[] = [];
  await readXml(workbook, part, {
    open(tag, attributes) {
      if (tags.includes(tag) && elements.length < FILE_LIMITS.zipEntries) elements.push(attributes);
    },
  });
  return elements;
}

function checkSize(workbook: string, part?: Part): Part | undefined {
  if (!part || part.size <= FILE_LIMITS.workbookIndexBytes) return part;
  throw new FileError('workbook_too_large', `${workbook} has too many sheets or styles. Save it as CSV.`);
}
