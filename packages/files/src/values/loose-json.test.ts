import { readLooseJson } from './loose-json.ts';

test.each([
  [`{'a': True, 'b': [None, 1.5], "it's": 'None \\'x\\''}`, { a: true, b: [null, 1.5], "it's": "None 'x'" }],
  [String.raw`{'a': '\xe9\U0001f600\\U0001f600'}`, { a: 'é😀\\U0001f600' }],
  [String.raw`{"\u0000": "\ud800", "n": 1e999}`, { '\ufffd': '\ufffd', n: null }],
  ["{'a': datetime(2024)}", undefined],
  ['['.repeat(200) + ']'.repeat(200), undefined],
])('value %# is read as %j', (text, expected) => {
  expect(readLooseJson(text)).toEqual(expected);
});
