import * as fc from 'fast-check';
import { guardFormula, unguardFormula } from '../text/formula-guard.ts';
import { writeRejections } from './write-rejections.ts';
import { writeCsv, writeJson } from './write-rows.ts';

const textOf = async (pieces) => (await Array.fromAsync(pieces)).join('');

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['  =1', "'  =1"],
  ['\tx', `"'\tx"`],
  ["'=1", "''=1"],
  ["'tis", "'tis"],
  [-1, '-1'],
  ['a;=1', '"a;=1"'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [{ a: [1] }, '"{""a"":[1]}"'],
  [null, ''],
])('the cell %j is written as %s', async (value, written) => {
  expect(await textOf(writeCsv(['n', 'value'], [{ n: 1, value }]))).toBe(`\ufeffn,value\r\n1,${written}\r\n`);
});

test('the guard is undone exactly', async () => {
  const cell = fc.string({ unit: fc.constantFrom("'", '=', '-', ' ', '\t', 'a') });

  await fc.assert(
    fc.property(cell, (cell) => unguardFormula(guardFormula(cell)) === cell),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([0, 401])('%i rows make a JSON array of the chosen columns', async (length) => {
  const rows = Array.from({ length }, (_, n) => ({ n, secret: true }));

  expect(JSON.parse(await textOf(writeJson(['n', 'absent'], rows)))).toEqual(
    rows.map(({ n }) => ({ n, absent: null })),
  );
});

test.each([writeCsv, writeJson])('%p writes before its rows have ended', async (write) => {
  function* endless() {
    for (;;) yield { n: 1 };
  }
  const pieces = write(['n'], endless());

  await pieces.next();

  expect((await pieces.next()).value).toContain('1');
});

test('rejected rows are written with their line and reason', async () => {
  const rejection = { file: 'list.csv', line: 3, reason: 'No address.', cells: ['=bo', 'Bo'] };

  expect(await textOf(writeRejections([rejection]))).toBe(
    '\ufefffile,line,reason,cells\r\nlist.csv,3,No address.,"[""=bo"",""Bo""]"\r\n',
  );
});
