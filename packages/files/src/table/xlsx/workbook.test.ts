import { inspect, read, states, upload, values, zip } from '../../../test/given.ts';
import { workbook } from '../../../test/workbook.ts';

const READERS = [
  ['My readers'],
  [],
  ['Email', 'Name', 'Joined', 'Unsubscribed', 'Score'],
  ['ada@example.com', 'Zoë &amp; Al', new Date('2024-02-01T10:30:00Z'), false, 0.1 + 0.2],
  ['bo@example.org', null, new Date('2024-03-02'), true, 12],
];
const CSV = `Email,Name,Joined,Unsubscribed,Score
ada@example.com,Zoë & Al,2024-02-01 10:30,no,0.3
bo@example.org,,2024-03-02,yes,12`;

test.each([
  ['a workbook', workbook({ Readers: READERS })],
  ['a workbook that counts from 1904', workbook({ Readers: READERS }, { from1904: true })],
  ['a zipped workbook', zip({ 'list.xlsx': workbook({ Readers: READERS }), '~$list.xlsx': 'lock' })],
])('%s reads as the same CSV', async (_, file) => {
  expect(await values(file)).toEqual(await values(CSV));
});

test.each([
  ['t="inlineStr"><is><r><t>Zo</t></r><r><t>ë</t></r><rPh><t>ゾエ</t></rPh></is>', 'Zoë'],
  ['t="str"><f>UPPER("al")</f><v>AL</v>', 'AL'],
  ['t="inlineStr"><x:is><x:t>a_x000D_\nb</x:t></x:is>', 'a\nb'],
])('the cell %j is %j', async (xml, name) => {
  const file = workbook({
    Readers: [
      ['Email', 'Name'],
      ['a@example.com', { xml }],
    ],
  });

  expect(await read(upload(file, 'list.xlsx'))).toMatchObject([
    { file: 'list.xlsx/Readers', line: 2, metadata: { name } },
  ]);
});

test('each sheet with addresses is a table, and a hidden one waits to be included', async () => {
  const sheets = {
    Totals: [['Readers', 2]],
    Current: [['a@example.com']],
    Unsubscribed: [['b@example.com']],
    Old: [['c@example.com']],
  };
  const file = upload(workbook(sheets, { hidden: ['Old', 'Unsubscribed'] }), 'list.xlsx');

  expect((await inspect(file)).leftOut).toMatchObject([
    { name: 'list.xlsx/Totals' },
    { name: 'list.xlsx/Old' },
  ]);
  expect(await states(file)).toEqual(['unsubscribed', 'subscribed']);
  expect(await states(file, { tables: { 'list.xlsx/Old': { include: true } } })).toHaveLength(3);
});

test('an overlong row is rejected alone', async () => {
  const file = workbook({
    Readers: [['Email', 'Notes'], ['a@example.com', 'x'.repeat(300_000)], ['b@example.com']],
  });

  expect(await states(file)).toEqual(['rejected', 'subscribed']);
});

test.each([
  ['t="s"><v>99</v>', 'file_damaged'],
  ['><v>1</x>', 'file_damaged'],
  [`>${'<a>'.repeat(200)}`, 'file_damaged'],
  [`><v>${'1'.repeat(5_000_000)}</v>`, 'row_too_long'],
])('broken sheet %# is refused', async (xml, code) => {
  await expect(inspect(workbook({ Readers: [[{ xml }]] }))).rejects.toMatchObject({ code });
});
