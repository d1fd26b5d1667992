import * as fc from 'fast-check';
import { readDate } from './date.ts';

test.each([
  '2024-01-15T14:30:00Z',
  '2024-01-15 14:30:00.000000+00:00',
  '2024-01-15 20:00+0530',
  '2024-01-15 15:30:00 +0100 CET',
  '2024/1/15 9:30 EST',
  '1/15/24 2:30 PM',
  '15.01.2024, 14:30 Uhr',
  'January 15th, 2024 at 2:30\u202fp.m.',
  'Mon, 15 Jan 2024 14:30:00 GMT',
  'Mon Jan 15 2024 06:30:00 GMT-0800 (Pacific Standard Time)',
  '15-Jan-24 14:30',
  '15 de enero de 2024 14:30',
  '15 janv. 2024 14:30',
  '2024年1月15日 14:30',
  '1705329000',
  '1705329000000',
  '45306.6041666667',
])('%s is read', (text) => {
  expect(readDate(text)).toBe('2024-01-15T14:30:00.000Z');
});

test.each([
  ['01/02/2024', 'day_first', '2024-02-01T00'],
  ['01/02/2024', 'month_first', '2024-01-02T00'],
  ['01.02.2024', undefined, '2024-02-01T00'],
  ['02/02/99 12:00 am', undefined, '1999-02-02T00'],
  ['20240229', undefined, '2024-02-29T00'],
])('%s with the order %s starts %s', (text, order, start) => {
  expect(readDate(text, order)).toContain(start);
});

test.each([
  '01/02/2024',
  '2023-02-29',
  '2024-13-01',
  '0000-00-00',
  '2024-01-15 25:00',
  '2024-01-15 10:00 XYZ',
  'May 2024',
  '42',
])('%s is not read', (text) => {
  expect(readDate(text)).toBeUndefined();
});

test('any moment survives the ways that programs print it', async () => {
  const moment = fc.date({ min: new Date('1970-01-01'), max: new Date('2069-01-01'), noInvalidDate: true });

  await fc.assert(
    fc.property(moment, (exact) => {
      const date = new Date(exact.setUTCMilliseconds(0));
      const local = (locale, dateStyle) =>
        date.toLocaleString(locale, { dateStyle, timeStyle: 'medium', timeZone: 'UTC' });

      expect([
        readDate(date.toISOString()),
        readDate(date.toUTCString()),
        readDate(local('en-US', 'short'), 'month_first'),
        readDate(local('en-GB', 'short'), 'day_first'),
        ...['en-US', 'de', 'fr', 'es', 'pl'].map((locale) => readDate(local(locale, 'long'))),
      ]).toEqual(Array(9).fill(date.toISOString()));
    }),
    { seed: 1, numRuns: 100 },
  );
});
