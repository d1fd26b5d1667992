import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { inspect, parseAddress, read, states, upload, values, zip } from '../../test/given.ts';
import { readList } from './read-list.ts';

const CLEAN = 'email,name,status\nada@example.com,Zoë Müller,active\nbo@example.org,Bo,unsubscribed\n';
const OBJECTS = [
  { email: 'ada@example.com', name: 'Zoë Müller', status: 'active' },
  { status: 'unsubscribed', email: 'bo@example.org', name: 'Bo' },
];

test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
  ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['one Windows-1252 letter in UTF-8', Buffer.from(CLEAN.replace('ë', '\xc3\xab'), 'latin1')],
  ['decomposed accents', CLEAN.normalize('NFD')],
  ['semicolons', CLEAN.replaceAll(',', ';')],
  ['tabs', CLEAN.replaceAll(',', '\t')],
  ['a sep= line', `sep=^\r\n${CLEAN.replaceAll(',', '^')}`],
  ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['headers in capitals', CLEAN.replace('email,name,status', 'E-MAIL,NAME,STATUS')],
  ['a header in an unknown language', CLEAN.replace('email', 'Netfang')],
  ['a title', `My readers\nExported,2024-01-15\n\n${CLEAN}`],
  ['blank rows', CLEAN.replaceAll('\n', '\n \n,,\n')],
  ['spaces and quotes', CLEAN.replaceAll(/[^,\n]+/g, ' " $& " ')],
  ['a trailing separator', CLEAN.replaceAll('\n', ',\n')],
  ['a name with the address', CLEAN.replace('ada@example.com', '"Müller, Zoë" <Ada@Example.com>')],
  ['a copied link', CLEAN.replace('ada@example.com', '\u200bmailto:ada@example.com')],
  ['a zip', zip({ 'folder/list.CSV': CLEAN, 'folder/.DS_Store': '\0', 'README.txt': 'Your export' })],
  ['JSON', JSON.stringify(OBJECTS, null, 2)],
  ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\``],
  ['JSON after a comment', `// Readers\n${JSON.stringify(OBJECTS)}`],
  ['JSON lines', OBJECTS.map((object) => JSON.stringify(object)).join('\n')],
])('a list with %s reads as the clean one', async (_, file) => {
  expect(await values(file)).toEqual(await values(CLEAN));
});

test.each([
  ['windows-1250', 'Łukasz Wałęsa'],
  ['windows-1250', 'Jiří Dvořák'],
  ['windows-1252', 'Søren Muñoz'],
  ['windows-1254', 'Ayşe Yılmaz'],
  ['windows-1251', 'Александр Иванович Петров и Екатерина Владимировна Соколова из Новосибирска'],
  ['shift_jis', 'こんにちは、これは日本語のメモです。よろしくお願いします。'],
])('%s is detected from %s', async (encoding, name) => {
  const file = iconv.encode(
    `email,name\n${'a@example.com,Al\n'.repeat(5000)}b@example.com,${name}`,
    encoding,
  );

  expect((await read(file)).at(-1).metadata).toEqual({ name });
});

test.each([
  ['one to a line', 'a@example.com\nb@example.com\nzoë@bücher.example'],
  ['with a comma in a name', 'a@example.com\nBerg, Bo <b@example.com>\nzoë@bücher.example'],
  ['on one line', 'a@example.com; Bo <b@example.com>; zoë@bücher.example'],
  ['beside names', 'My list\nAl,a@example.com\nBo,b@example.com\nZoë,zoë@bücher.example'],
])('addresses %s need no header', async (_, file) => {
  const addresses = (await read(file)).map((row) => row.emailAddress);

  expect(addresses).toEqual(['a@example.com', 'b@example.com', 'zoë@xn--bcher-kva.example']);
});

test.each([
  ['bo@,Bo', '"bo@" is not a valid email address.'],
  [',Bo', 'has no email address'],
  ['b\0o@example.com,Bo', 'is not a valid email address'],
  ['"b@example.com, Cy <c@example.com>",Bo', 'is not a valid email address'],
  ['b@example.com,"Bo', 'never closed'],
  ['b@example.com,Berg,Bo', 'has 3 cells, but the table has 2 columns'],
  [`b@example.com,${'x'.repeat(300_000)}`, 'longer than 262,144 characters'],
])('bad row %# is rejected alone', async (row, reason) => {
  const rows = await read(`email,name\na@example.com,Al\n${row}\nc@example.com,"Cy"\n`);

  expect(rows).toMatchObject([
    { kind: 'record', line: 2 },
    { kind: 'rejection', file: 'list.csv', line: 3, reason: expect.stringContaining(reason) },
    { kind: 'record', line: 4 },
  ]);
});

test.each([
  ['a bad first address without a header', 'al@\nb@example.com', ['rejected', 'subscribed']],
  ['an address above the header', 'a@example.com\nemail\nb@example.com', ['rejected', 'subscribed']],
  [
    'two stray quotes',
    'email,name\na@example.com,"Al\nb@example.com,Bo\nc@example.com,Cy"',
    ['rejected', 'subscribed', 'subscribed'],
  ],
  [
    'broken JSON',
    '[\n{"email":"a@example.com"},\n{"email":"b@exa,\n{"email":"c@example.com","optOut":true}\n]',
    ['subscribed', 'rejected', 'unsubscribed'],
  ],
])('every row is accounted for despite %s', async (_, file, expected) => {
  expect(await states(file)).toEqual(expected);
});

test.each([
  ['notes', 'x'.repeat(9999) + '😀', { notes: 'x'.repeat(9999) }, 'cut to 10,000'],
  ['utm_source', 'x'.repeat(301), { utmSource: 'x'.repeat(300) }, 'cut to 300'],
  ['tags', `ok;!!!;${'x'.repeat(101)};a\tb;ok`, { tags: ['ok'] }, '"!!!" is not a valid tag name'],
  [
    'tags',
    Array.from({ length: 101 }, (_, n) => n).join(';'),
    { tags: Array.from({ length: 100 }, (_, n) => String(n)) },
    'first 100 tags',
  ],
  ['ip', '192.0.2', {}, 'not an IP address'],
  ['stripe_customer_id', 'sub_1', {}, 'not a Stripe customer id'],
  ['metadata', '{broken', {}, 'not a JSON object'],
  ['essay', 'é'.repeat(8200), { metadata: { name: 'Al' } }, '"essay" had to be left out'],
])('a value of "%s" that does not fit costs only itself', async (header, value, kept, remark) => {
  const rows = await read(`email,name,${header}\na@example.com,Al,${value}`);

  expect(rows).toMatchObject([{ state: 'subscribed', ...kept, remarks: [expect.stringContaining(remark)] }]);
});

test('an import resumes where it stopped, across tables', async () => {
  const file = upload(zip({ 'a.csv': `${CLEAN}bad\n`, 'b.csv': CLEAN }));
  const plan = await inspect(file);

  const batches = await Array.fromAsync(readList(file, plan, { parseAddress, skip: 2, batchSize: 2 }));

  const all = await read(file);
  expect(batches).toEqual([all.slice(2, 4), all.slice(4)]);
});

test('whatever follows a good start, every counted row is read and can be stored', async () => {
  const piece = fc.constantFrom(
    'a@example.com',
    ',',
    ',',
    '"',
    '\n',
    '\r',
    '\0',
    '\ud800',
    '{"a":"\\u0000\\ud800"}',
    'é',
    ' ',
  );
  const start = `email,notes,tags,metadata,city\n${'a@example.com,,,{},\n'.repeat(100)}`;

  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 60, size: 'max' }), async (pieces) => {
      const file = upload(Buffer.from(`\ufeff${start}${pieces.join('')}`, 'utf16le'));
      const [plan, rows] = [await inspect(file), await read(file)];

      expect(rows).toHaveLength(plan.rowCount);
      expect(JSON.stringify([plan, rows]).replaceAll('\\\\', '')).not.toMatch(/\\u0000|\\ud[89a-f]/);
    }),
    { seed: 1, numRuns: 100 },
  );
});
