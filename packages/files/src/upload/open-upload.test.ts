import { truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inspect, upload, zip } from '../../test/given.ts';
import { FILE_LIMITS } from '../limits.ts';

const LIST = 'email\na@example.com\n';

/** Offsets into an entry of a zip's central directory. */
const [FLAGS, CHECKSUM, SIZE] = [8, 16, 24];

function tampered(offset, value, entries = { 'a.csv': LIST }) {
  const bytes = zip(entries);
  for (let at = bytes.indexOf('PK\x01\x02'); at !== -1; at = bytes.indexOf('PK\x01\x02', at + 1)) {
    bytes.writeUIntLE(value, at + offset, offset === FLAGS ? 2 : 4);
  }
  return bytes;
}

const many = (count, extension) =>
  zip(Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.${extension}`, ''])));

function claimingEntries(count) {
  const bytes = zip({ 'a.csv': LIST });
  bytes.writeUInt16LE(count, bytes.length - 12);
  return bytes;
}

test.each([
  ['file_empty', 'is empty', ''],
  ['no_list', 'It is empty', '\n \n'],
  ['no_list', 'a header but no rows', 'email,name\n'],
  ['no_list', 'no column of email addresses', 'name,city\nAda,Oslo'],
  ['no_list', 'inner.zip: Only CSV', zip({ 'inner.zip': zip({ 'a.csv': LIST }) })],
  ['file_unsupported', 'a PDF', '%PDF-1.7'],
  ['file_unsupported', 'a gzip archive', gzipSync(LIST)],
  ['file_unsupported', 'an old .xls', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['file_unsupported', 'a web page', '<!DOCTYPE html><p>Please sign in'],
  ['file_unsupported', 'an OpenDocument file', zip({ 'content.xml': '' })],
  ['file_damaged', 'damaged or incomplete', zip({ 'a.csv': LIST }).subarray(0, 60)],
  ['file_damaged', 'wrong checksum', tampered(CHECKSUM, 1)],
  ['file_damaged', 'too many bytes', tampered(SIZE, 5)],
  ['file_encrypted', 'has a password', tampered(FLAGS, 1)],
  ['unzipped_too_large', '4,096 MiB', tampered(SIZE, 3e9, { 'a.csv': LIST, 'b.csv': LIST })],
  ['too_many_entries', '50,000 files', claimingEntries(FILE_LIMITS.zipEntries + 1)],
  ['too_many_tables', '200 tables', many(FILE_LIMITS.tables + 1, 'csv')],
  ['too_many_columns', '1,000 columns', `email${',x'.repeat(FILE_LIMITS.columns)}\na@example.com`],
  ['row_too_long', '262,144 characters', 'x'.repeat(FILE_LIMITS.rowLength + 1)],
])('%s: %s', async (code, cause, content) => {
  await expect(inspect(content)).rejects.toMatchObject({
    name: 'FileError',
    code,
    message: expect.stringContaining(cause),
  });
});

test('a file past the limit is refused unread', async () => {
  const file = upload(LIST);
  truncateSync(file.path, FILE_LIMITS.bytes + 1);

  await expect(inspect(file)).rejects.toMatchObject({ code: 'file_too_large' });
});

test('a missing file is not blamed on the author', async () => {
  await expect(inspect({ path: `${upload('').path}.gone`, name: 'list.csv' })).rejects.toMatchObject({
    code: 'ENOENT',
  });
});
