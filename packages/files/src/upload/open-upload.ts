import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { FileError } from '../file-error.ts';
import { FILE_LIMITS, formatBytes } from '../limits.ts';
import { tidy } from '../text/tidy.ts';
import type { Part, Upload } from './part.ts';
import { kindOf, unsupported } from './signature.ts';
import { openZip } from './zip.ts';

export interface OpenUpload {
  name: string;
  kind: 'text' | 'zip' | 'workbook';
  parts: Part[];
}

const ZIPPED_DOCUMENTS = new Map([
  ['content.xml', 'an OpenDocument file'],
  ['Index/Document.iwa', 'a Numbers or Pages document'],
  ['word/document.xml', 'a Word document'],
  ['xl/workbook.bin', 'a binary .xlsb workbook'],
]);

export async function openUpload(upload: Upload, resources: AsyncDisposableStack): Promise<OpenUpload> {
  const { path } = upload;
  const name = tidy(upload.name);
  const { size } = await stat(path);
  if (size === 0) throw new FileError('file_empty', `${name} is empty.`);
  if (size > FILE_LIMITS.bytes) {
    throw new FileError('file_too_large', `${name} is larger than ${formatBytes(FILE_LIMITS.bytes)}.`);
  }

  const whole: Part = { name, size, read: () => createReadStream(path) };
  if ((await kindOf(whole)) === 'text') return { name, kind: 'text', parts: [whole] };

  const parts = await openZip({ path, name }, resources);
  for (const part of parts) {
    const description = ZIPPED_DOCUMENTS.get(part.name);
    if (description) throw unsupported(name, description);
  }
  return { name, kind: parts.some((part) => part.name === 'xl/workbook.xml') ? 'workbook' : 'zip', parts };
}
