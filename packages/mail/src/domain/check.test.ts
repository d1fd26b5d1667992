import { generateKeyPairSync } from 'node:crypto';
import { checkSendingDomain } from './check.ts';

const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const dkim = { selector: 'one', key: privateKey.export({ type: 'pkcs8', format: 'pem' }) };
const dkimRecord = `v=DKIM1; k=rsa; p=${publicKey.export({ type: 'spki', format: 'der' }).toString('base64')}`;

const domain = 'news.example.com';
const NAMES = { spf: domain, dkim: `one._domainkey.${domain}`, dmarc: '_dmarc.example.com' };
const ZONE = {
  [NAMES.spf]: ['verification=1', 'v=spf1 include:relay.example -all'],
  [NAMES.dkim]: [dkimRecord],
  [NAMES.dmarc]: ['v=DMARC1; p=reject'],
  'relay.example': ['v=spf1 ip4:192.0.2.0/24 -all'],
};

const failing = (code) => Promise.reject(Object.assign(new Error(code), { code }));
const check = (zone, fields) =>
  checkSendingDomain({ domain, dkim, spfInclude: 'relay.example', ...fields }, async (name) =>
    zone[name] ? zone[name].map((record) => record.match(/.{1,255}/g)) : failing('ENOTFOUND'),
  );

test('a domain in order', async () => {
  expect(await check(ZONE)).toMatchObject(['spf', 'dkim', 'dmarc'].map((check) => ({ check, status: 'ok' })));
});

test('a bare domain is told what to publish', async () => {
  expect((await check({})).map(({ record }) => record)).toEqual([
    { name: domain, value: 'v=spf1 include:relay.example ~all' },
    { name: NAMES.dkim, value: dkimRecord },
    { name: `_dmarc.${domain}`, value: 'v=DMARC1; p=none' },
  ]);
});

test.each([
  ['spf', ['v=spf1 mx -all', 'v=spf1 a'], 'problem', 'several', 'v=spf1 mx a include:relay.example -all'],
  ['spf', ['v=spf1 mx ~all'], 'problem', 'does not name', 'v=spf1 mx include:relay.example ~all'],
  ['spf', ['v=spf1 +all'], 'problem', 'anyone', 'v=spf1 include:relay.example ~all'],
  ['spf', ['v=spf1 inclde:relay.example'], 'problem', 'cannot read', 'v=spf1 include:relay.example ~all'],
  ['spf', ['v=spf1 include:relay.example'], 'warning', 'End it', 'v=spf1 include:relay.example ~all'],
  ['spf', ['v=spf1 include:gone.example ~all'], 'problem', 'has none', undefined],
  ['spf', [`v=spf1 include:${domain} ~all`], 'problem', 'over 10 DNS lookups', undefined],
  ['dkim', ['v=DKIM1; p='], 'problem', 'does not hold', dkimRecord],
  ['dkim', [`${dkimRecord}; t=y`], 'warning', 'test mode', dkimRecord],
  ['dmarc', ['v=DMARC1; p=strict'], 'problem', 'no valid policy', 'v=DMARC1; p=none'],
  ['dmarc', ['v=DMARC1; p=none', 'v=DMARC1; p=none'], 'problem', 'several', 'v=DMARC1; p=none'],
])('%s case %#', async (kind, records, status, words, value) => {
  const finding = (await check({ ...ZONE, [NAMES[kind]]: records })).find((one) => one.check === kind);

  expect(finding.status).toEqual(status);
  expect(finding.message).toEqual(expect.stringContaining(words));
  expect(finding.record?.value).toEqual(value);
});

test.each([
  [undefined, 'unknown'],
  [{ ...dkim, domain: 'other.example' }, 'warning'],
])('a key that is absent or for another domain: %#', async (dkim, status) => {
  expect((await check(ZONE, { dkim }))[1]).toMatchObject({ status });
});

test('a failure of DNS is not taken for a missing record', async () => {
  const findings = await checkSendingDomain({ domain, dkim }, () => failing('ETIMEOUT'));

  expect(findings.map(({ status }) => status)).toEqual(['unknown', 'unknown', 'unknown']);
});

test('a domain that is not one is refused', async () => {
  await expect(check(ZONE, { domain: 'not a domain' })).rejects.toThrow('must be a DNS name');
});
