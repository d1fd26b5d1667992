import { checkContract } from './contract.ts';

const withDescription = process.env.BUTTONDOWN_OPENAPI ? test : test.skip;
const page = { count: 0, next: null, previous: null, results: [] };

withDescription.each([
  ['an operation', '/v1/gadgets', 200, {}, /is not listed/],
  ['a status', '/v1/tags', 418, {}, /which is not listed/],
  ['a field', '/v1/tags', 200, { ...page, extra: 1 }, /additionalProperties/],
  ['a type', '/v1/tags', 200, { ...page, count: 'none' }, /must be integer/],
])('%s that Buttondown lacks fails the check', (_, url, status, body, cause) => {
  expect(() => checkContract('get', url, { status, type: 'application/json', body })).toThrow(cause);
});
