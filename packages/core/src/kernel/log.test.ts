import { loadSettings } from '@placket/config';
import { createLogger, withLogFields } from './log.ts';

const variables = { SECRET_KEY: 's"'.repeat(16), SMTP_URL: 'smtp://me:p%40ssword@127.0.0.1' };

function logged(work) {
  const lines = [];
  work(
    createLogger(loadSettings({ variables, directory: import.meta.dirname }), {
      write: (line) => lines.push(JSON.parse(line)),
    }),
  );
  return lines;
}

test('secrets are removed wherever they turn up', () => {
  const lines = logged((log) =>
    log.error({ key: variables.SECRET_KEY, err: new Error(variables.SMTP_URL) }, 'tried p@ssword'),
  );

  expect(lines).toMatchObject([
    { key: '[secret]', err: { message: 'smtp://me:[secret]@127.0.0.1' }, msg: 'tried [secret]' },
  ]);
});

test('fields last for the work that they were added to', () => {
  const lines = logged((log) => {
    withLogFields({ jobId: '7' }, () => log.info('inside'));
    log.info('after');
  });

  expect(lines.map(({ jobId }) => jobId)).toEqual(['7', undefined]);
});
