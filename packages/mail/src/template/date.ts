import { memoize } from 'es-toolkit';

interface Moment {
  date: Date;
  year: string;
  month: string;
  day: string;
  weekday: string;
  hour: string;
  minute: string;
  second: string;
  zone: string;
  offset: string;
}

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const PRESS_MONTHS = 'Jan. Feb. March April May June July Aug. Sept. Oct. Nov. Dec.'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const LETTERS: Record<string, (moment: Moment) => string | number | undefined> = {
  d: ({ day }) => day,
  j: ({ day }) => Number(day),
  S: ({ day }) => (day.startsWith('1') ? 'th' : (['th', 'st', 'nd', 'rd'][Number(day) % 10] ?? 'th')),
  l: ({ weekday }) => weekday,
  D: ({ weekday }) => weekday.slice(0, 3),
  w: ({ weekday }) => WEEKDAYS.indexOf(weekday),
  m: ({ month }) => month,
  n: ({ month }) => Number(month),
  F: ({ month }) => MONTHS[Number(month) - 1],
  E: (moment) => spell('F', moment),
  M: (moment) => spell('F', moment).slice(0, 3),
  b: (moment) => spell('M', moment).toLowerCase(),
  N: ({ month }) => PRESS_MONTHS[Number(month) - 1],
  Y: ({ year }) => year,
  y: ({ year }) => year.slice(-2),
  H: ({ hour }) => hour,
  G: ({ hour }) => Number(hour),
  g: ({ hour }) => Number(hour) % 12 || 12,
  h: (moment) => spell('g', moment).padStart(2, '0'),
  i: ({ minute }) => minute,
  s: ({ second }) => second,
  A: ({ hour }) => (Number(hour) < 12 ? 'AM' : 'PM'),
  a: ({ hour }) => (Number(hour) < 12 ? 'a.m.' : 'p.m.'),
  f: (moment) => spell(moment.minute === '00' ? 'g' : 'g:i', moment),
  P: (moment) => ({ '0000': 'midnight', '1200': 'noon' })[spell('Hi', moment)] ?? spell('f a', moment),
  e: ({ zone }) => zone,
  T: ({ zone }) => zone,
  O: ({ offset }) => offset.replace(':', ''),
  c: (moment) => spell('Y-m-d\\TH:i:s', moment) + moment.offset,
  r: (moment) => spell('D, d M Y H:i:s O', moment),
  U: ({ date }) => Math.floor(date.getTime() / 1000),
};

const NAMED_FORMATS = new Map([
  ['DATE_FORMAT', 'N j, Y'],
  ['DATETIME_FORMAT', 'N j, Y, P'],
  ['SHORT_DATE_FORMAT', 'm/d/Y'],
  ['SHORT_DATETIME_FORMAT', 'm/d/Y P'],
]);

const formattersFor = memoize((timeZone: string) => [
  new Intl.DateTimeFormat('en-US', {
    timeZone,
    timeZoneName: 'short',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    weekday: 'long',
    hourCycle: 'h23',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
  }),
  new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
]);

/** Formats with Django's letters, in English. */
export function formatDate(date: Date, format: string, timeZone: string): string {
  if (Number.isNaN(date.getTime())) return '';
  const [fields = {}, { timeZoneName: gmt = '' } = {}] = formattersFor(timeZone).map((formatter) =>
    Object.fromEntries(formatter.formatToParts(date).map(({ type, value }) => [type, value])),
  );
  const { year = '', month = '', day = '', weekday = '', hour = '', minute = '', second = '' } = fields;
  const [zone, offset] = [fields['timeZoneName'] ?? '', gmt.slice(3) || '+00:00'];
  const moment = { date, year, month, day, weekday, hour, minute, second, zone, offset };
  return spell(NAMED_FORMATS.get(format) ?? format, moment);
}

function spell(format: string, moment: Moment): string {
  return format.replaceAll(
    /\\(.)|[a-z]/gi,
    (letter, escaped?: string) => escaped ?? String(LETTERS[letter]?.(moment) ?? letter),
  );
}
