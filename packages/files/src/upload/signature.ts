import { FileError } from '../file-error.ts';
import { type Part, readStart } from './part.ts';

const UNSUPPORTED: [signature: string, description: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password'],
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'a rich text document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['7z\xbc\xaf', 'a 7-Zip archive'],
  ['Rar!\x1a', 'a RAR archive'],
  ['\x89PNG', 'an image'],
  ['\xff\xd8\xff', 'an image'],
  ['SQLite format 3', 'a database'],
];

/** Goes by the first bytes, because people rename files. */
export async function kindOf(part: Part): Promise<'zip' | 'text'> {
  const start = (await readStart(part, 16)).toString('latin1');
  const known = UNSUPPORTED.find(([signature]) => start.startsWith(signature));
  if (known) throw unsupported(part.name, known[1]);
  return start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06') ? 'zip' : 'text';
}

export function unsupported(name: string, description: string): FileError {
  return new FileError('file_unsupported', `${name} is ${description}. Upload CSV, .xlsx or a zip of them.`);
}
