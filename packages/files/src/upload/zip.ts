import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { asDamage, FileError } from '../file-error.ts';
import { FILE_LIMITS, formatBytes, formatCount } from '../limits.ts';
import { tidy } from '../text/tidy.ts';
import type { Part, Upload } from './part.ts';

const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^/]+$|\.(git|obsidian|trash)\/|~\$|Thumbs\.db$|desktop\.ini$)/i;

/** Lists the entries, which stay readable until `resources` is disposed of. Nothing is written under their names. */
export async function openZip({ path, name }: Upload, resources: AsyncDisposableStack): Promise<Part[]> {
  try {
    const zip = await yauzl.openPromise(path, { autoClose: false, decodeStrings: false });
    resources.defer(() => zip.close());
    if (zip.entryCount > FILE_LIMITS.zipEntries) {
      const limit = formatCount(FILE_LIMITS.zipEntries);
      throw new FileError('too_many_entries', `${name} holds more than ${limit} files.`);
    }

    const parts: Part[] = [];
    for await (const entry of zip.eachEntry()) parts.push(toPart(zip, entry));
    checkUnzippedSize(name, parts);
    return parts.filter((part) => !CLUTTER.test(part.name)).toSorted(byName);
  } catch (error) {
    throw asDamage(name, error);
  }
}

/** The declared sizes can be trusted, since yauzl stops an entry that outgrows its own. */
export function checkUnzippedSize(name: string, parts: Part[]): void {
  if (parts.reduce((sum, part) => sum + part.size, 0) <= FILE_LIMITS.unzippedBytes) return;
  const limit = formatBytes(FILE_LIMITS.unzippedBytes);
  throw new FileError('unzipped_too_large', `${name} is larger than ${limit} when unzipped.`);
}

function toPart(zip: ZipFile, entry: Entry): Part {
  const name = nameOf(entry);
  return { name, size: entry.uncompressedSize, read: () => readEntry(zip, entry, name) };
}

function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  // macOS writes UTF-8 names without setting the flag that says so.
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return tidy(name).replaceAll('\\', '/');
}

async function* readEntry(zip: ZipFile, entry: Entry, name: string): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) {
    throw new FileError('file_encrypted', `${name} has a password. Zip it again without one.`);
  }
  try {
    const chunks: AsyncIterable<Buffer> = await zip.openReadStreamPromise(entry);
    let checksum = 0;
    for await (const chunk of chunks) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('wrong checksum');
  } catch (error) {
    throw asDamage(name, error);
  }
}

function byName(a: Part, b: Part): number {
  return Number(a.name > b.name) - Number(a.name < b.name);
}
