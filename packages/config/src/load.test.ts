import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadSettings } from './load.ts';

function load(variables = {}, override = '') {
  const directory = mkdtempSync(path.join(os.tmpdir(), 'placket-settings-'));
  mkdirSync(path.join(directory, '.envs'));
  writeFileSync(path.join(directory, '.envs/override.yaml'), override);
  try {
    return loadSettings({ variables, directory });
  } finally {
    rmSync(directory, { recursive: true });
  }
}

const PRODUCTION = {
  PLACKET_ENV: 'production',
  BASE_URL: 'https://letters.example',
  SECRET_KEY: 'k'.repeat(32),
  SMTP_URL: 'smtp://127.0.0.1:2525',
};

test.each([
  ['the environment’s file', {}, '', 5],
  ['the override file', {}, 'sending: { undoSeconds: 7 }', 7],
  ['a variable', { SENDING_UNDO_SECONDS: '0' }, 'sending: { undoSeconds: 7 }', 0],
  ['the file, past an empty variable and an empty section', { SENDING_UNDO_SECONDS: '' }, 'sending:\n', 5],
])('a setting comes from %s', (_, variables, override, expected) => {
  expect(load(variables, override).sending.undoSeconds).toBe(expected);
});

test.each([
  ['a byte-order mark', '\uFEFFport: 4000\n'],
  ['Windows line endings', '# mine\r\nport: 4000\r\n'],
  ['CR line endings', '# mine\rport: 4000\r'],
  ['UTF-16, as PowerShell writes it', Buffer.from('\uFEFFport: 4000\r\n', 'utf16le')],
  ['a quoted number', 'port: "4000"'],
])('the override file may have %s', (_, override) => {
  expect(load({}, override).port).toBe(4000);
});

test('the base URL follows the port, and loses a trailing slash', () => {
  expect(load({ PORT: '4000' }).baseUrl).toBe('http://localhost:4000');
  expect(load({ BASE_URL: 'https://letters.example/' }).baseUrl).toBe('https://letters.example');
});

test('every problem is named at once, on one line, with no value in it', () => {
  const variables = {
    PORT: 'eighty',
    SMTP_URL: 'http://me:hunter2@mail',
    SECRET_KEY: 'hunter2',
    BASE_URL: 'nope',
  };

  expect(() => load(variables, 'smpt: {}')).toThrowErrorMatchingInlineSnapshot(
    `"bad settings: PORT (port) must be a whole number from 1 to 65535; BASE_URL (baseUrl) must be a URL that starts with http:// or https://; SECRET_KEY (secretKey) must be at least 32 characters long; SMTP_URL (smtp.url) must be a URL that starts with smtp:// or smtps://; smpt is not a setting"`,
  );
});

test('broken YAML is reported by line, without quoting it', () => {
  expect(() => load({}, 'port: 1\nsecretKey: hunter2: [')).toThrow(
    /override\.yaml is not valid YAML at line 2$/,
  );
});

test.each([{ PLACKET_ENV: 'production' }, { NODE_ENV: 'production' }])(
  '%j refuses what is missing',
  (variables) => {
    expect(() => load(variables)).toThrow(
      /BASE_URL .* required.*SECRET_KEY .* required.*SMTP_URL .* required/,
    );
  },
);

test.each(['pa#ss', 'pa/ss', '12/34', '100%'])(
  'the password %s in a URL is asked for encoded',
  (password) => {
    const withPassword = (text) => load({ SMTP_URL: `smtp://me:${text}@mail.example:587` });

    expect(() => withPassword(password)).toThrow('percent-encoded');
    expect(withPassword(encodeURIComponent(password)).smtp.url).toContain('mail.example');
  },
);

test('production refuses the demo', () => {
  expect(load(PRODUCTION).demo).toBe(false);
  expect(() => load({ ...PRODUCTION, DEMO: 'true' })).toThrow('DEMO (demo) must be off in production');
});
