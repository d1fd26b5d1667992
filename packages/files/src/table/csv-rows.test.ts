import { stringify } from 'csv-stringify/sync';
import * as fc from 'fast-check';
import { csvRows } from './csv-rows.ts';

const rowsOf = async (pieces, delimiter = ',') =>
  (await Array.fromAsync(csvRows(pieces, { delimiter, trustsQuotes: false }))).flat();
const inPieces = (text, size) => text.match(new RegExp(`.{1,${size}}`, 'gs')) ?? [];

test.each([
  ['a,"b ""c"", d"', [['a', 'b "c", d']]],
  ['5" disk,b', [['5" disk', 'b']]],
  ['"Bo "B" Berg",b', [['"Bo "B" Berg"', 'b']]],
  ['"one\r\n\ntwo",a@example.com\nb', [['one\r\n\ntwo', 'a@example.com'], ['b']]],
  ['a,"b\nc,"d"\ne', [['a', 'b'], ['c', 'd'], ['e']]],
])('%j is split', async (text, cells) => {
  expect((await rowsOf([text])).map((row) => row.cells)).toEqual(cells);
});

test('a row has the line on which it starts', async () => {
  expect(await rowsOf(['sep=,\na,"b\nc"\r\n\rd'])).toMatchObject([{ line: 2 }, { line: 5 }]);
});

test('a stray quote gives back more rows than one row may hold', async () => {
  const rows = await rowsOf(inPieces(`"a\n${'some text\n'.repeat(40_000)}`, 65_536));

  expect(rows).toHaveLength(40_001);
  expect(rows.filter((row) => row.flaw)).toMatchObject([{ line: 1 }]);
});

test('reads what a CSV library writes, wherever the pieces end', async () => {
  const cell = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', ';', '\t', ' ', '\n', '\r') });
  const table = fc.array(fc.array(cell).map((cells) => [...cells, 'z']));
  const dialect = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    record_delimiter: fc.constantFrom('\n', '\r\n', '\r'),
  });

  await fc.assert(
    fc.asyncProperty(table, dialect, fc.integer({ min: 1, max: 20 }), async (rows, dialect, size) => {
      const text = stringify(rows, { ...dialect, quoted_match: /^\s|\s$|[\r\n]/ });

      expect((await rowsOf(inPieces(text, size), dialect.delimiter)).map((row) => row.cells)).toEqual(rows);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('quotes dropped into rows anywhere never swallow another row', async () => {
  const name = fc.string({ unit: fc.constantFrom('a', '"', ' ') });

  await fc.assert(
    fc.asyncProperty(fc.array(name), async (names) => {
      const text = names.map((name, index) => `r${index}@example.com,${name},x\n`).join('');

      expect((await rowsOf([text])).map((row) => row.cells[0])).toEqual(
        names.map((_, index) => `r${index}@example.com`),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
