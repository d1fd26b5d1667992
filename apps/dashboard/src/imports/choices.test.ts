import { forAuthors } from './choices.ts';

test.each([
  [
    '"01/02" could have the day or the month first. Set "date_order" to "day_first".',
    '"01/02" could have the day or the month first.',
  ],
  [
    '"odd" is not a known status. In "status_values", set it. Or ignore the column.',
    '"odd" is not a known status.',
  ],
  ['The column "state" is empty. It is left out.', 'The column "state" is empty. It is left out.'],
])('advice for programs is dropped from: %s', (message, expected) => {
  expect(forAuthors(message)).toBe(expected);
});
