import { z } from 'zod';
import { assertSameOperations, operationsPage } from './operations.ts';
import { settingsPage } from './settings.ts';
import { picture } from './states.ts';

test('a setting must say what it means', () => {
  const schema = z.string().optional();

  expect(() => settingsPage([{ path: ['smtp', 'mood'], schema }])).toThrow('SMTP_MOOD needs a .describe()');
});

test("the list of Buttondown's operations must match its description", () => {
  const document = { paths: { '/tags': { get: {}, post: {} } } };

  expect(() => assertSameOperations(['GET /tags'], document)).toThrow('differ on POST /tags');
});

test('an operation is supported, lacking or added', () => {
  const paths = { '/v1/tags/{tag}': { get: { summary: 'Read' }, put: { summary: 'Replace' } } };

  expect(operationsPage(['GET /tags/{id}', 'GET /books'], { paths })).toMatch(
    /## Supported[^#]*GET \/tags[^#]*## Not supported[^#]*GET \/books[^#]*## Additions[^#]*PUT \/tags/,
  );
});

test.each([
  [{ draft: ['sent', 'deleted'], sent: ['deleted'] }, false],
  [{ draft: ['sent', 'deleted'] }, true],
])('in %j, the arrows to the end are drawn: %s', (transitions, isDrawn) => {
  expect(picture(transitions).join().includes('--> deleted')).toBe(isDrawn);
});
