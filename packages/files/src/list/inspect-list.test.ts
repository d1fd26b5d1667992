import iconv from 'iconv-lite';
import { inspect, read, sample, states, upload, zip } from '../../test/given.ts';

const TWO_ADDRESSES = 'Work email,Home email\na@example.com,a@example.org\nb@example.com,b@example.org';
const dated = (...dates) => `email,joined\n${dates.map((date) => `a@example.com,${date}`).join('\n')}`;

test('a plan shows the columns, the count and the first rows', async () => {
  expect(
    await inspect('Email,First Name,Status\nada@example.com,Ada,active\nbo@,Bo,active'),
  ).toMatchSnapshot();
});

test.each([
  ['email_column', TWO_ADDRESSES, { emailAddress: 'a@example.com' }],
  ['date_order', dated('01/02/2024'), { createdAt: '2024-02-01T00:00:00.000Z' }],
  ['status_values', 'email,status\na@example.com,Gold', { state: 'subscribed' }],
  [
    'encoding',
    iconv.encode('email,name\na@example.com,Иван', 'windows-1251'),
    { metadata: { name: 'Иван' } },
  ],
])('an import waits for "%s"', async (about, file, expected) => {
  const { questions } = await inspect(file);

  expect(questions).toMatchObject([{ about, hint: expect.stringContaining(`"${about}"`) }]);
  await expect(read(file)).rejects.toMatchObject({ code: 'choice_needed' });
  expect((await read(file, questions[0].options[0].choices))[0]).toMatchObject(expected);
});

test.each([
  'Email,Referred by\na@example.com,b@example.com',
  'Email,Confirm email\na@example.com,A@example.com',
  'Email,Contact\nyes,a@example.com',
])('the address column of %j is not in doubt', async (file) => {
  expect(await read(file)).toMatchObject([{ emailAddress: 'a@example.com' }]);
});

test.each([
  ['13/02/2024', '2024-02-01'],
  ['02/13/2024', '2024-01-02'],
])('a last row of %s settles the order of every date', async (last, day) => {
  const [first] = await read(dated(...Array(500).fill('01/02/2024'), last));

  expect(first.createdAt).toContain(day);
});

test('a column with both orders is asked about', async () => {
  const plan = await inspect(dated('13/02/2024', '02/13/2024', '01/02/2024'));

  expect(plan).toMatchObject({
    questions: [{ about: 'date_order' }],
    warnings: [{ message: expect.stringContaining('Line 2') }],
  });
});

test('a few unknown statuses are a warning, and can be given a meaning', async () => {
  const file = 'email,status\na@example.com,active\nb@example.com,Resting';

  expect(await inspect(file)).toMatchObject({
    questions: [],
    warnings: [{ message: expect.stringContaining('"resting"') }],
  });
  expect(await states(file, { status_values: { RESTING: 'unsubscribed' } })).toEqual([
    'subscribed',
    'unsubscribed',
  ]);
});

test("Buttondown's mapping keeps the named columns, and still honours an opt-out", async () => {
  const choices = { email_column: 1, metadata_columns: { Who: 0, left: 3 } };

  const [record] = await read('name,email,city,opt out\nAda,a@example.com,Oslo,yes', choices);

  expect(record.state).toBe('unsubscribed');
  expect(record.metadata).toEqual({ Who: 'Ada', left: 'yes' });
});

test('any role can be changed', async () => {
  const columns = [
    { index: 0, role: 'tags' },
    { index: 3, role: 'ignored' },
    { index: 5, role: 'metadata', key: 'memo' },
  ];

  const [record] = await read(sample('plain.csv'), { columns });

  expect(record).toMatchObject({ tags: ['Zoë Müller'], notes: '', metadata: { memo: 'Met at the fair' } });
});

test('a question about one of several tables is answered for that table alone', async () => {
  const file = zip({ 'one.csv': 'c@example.com', 'two.csv': TWO_ADDRESSES, 'three.csv': 'd@example.com' });

  const [question] = (await inspect(file, { tables: { 'three.csv': { include: false } } })).questions;
  const rows = await read(file, question.options[1].choices);

  expect(rows.map((row) => row.emailAddress)).toEqual(['c@example.com', 'a@example.org', 'b@example.org']);
});

test.each([
  [{ email_column: 9 }, 'has no column 9. Its columns are 0 to 5'],
  [{ email_column: -1 }, 'email_column: Too small'],
  [{ metadata_columns: { city: 6 } }, 'has no column 6'],
  [{ email_column: 1, columns: [{ index: 0, role: 'address' }] }, 'Only one column'],
  [{ columns: [{ index: 1, role: 'ignored' }] }, 'holds the addresses'],
  [{ columns: [{ index: 0, role: 'colour' }] }, 'columns.0.role'],
  [
    { metadata_columns: { a: 0 }, columns: [{ index: 2, role: 'metadata', key: 'a' }] },
    'share a metadata key',
  ],
  [{ header_line: 99 }, 'line 99'],
  [{ tables: { 'other.csv': {} } }, 'no table called "other.csv"'],
  [{ emailColumn: 1 }, 'Unrecognized key'],
])('the choice %j is refused', async (choices, cause) => {
  await expect(inspect(upload(sample('plain.csv')), choices)).rejects.toMatchObject({
    code: 'choice_invalid',
    message: expect.stringContaining(cause),
  });
});
