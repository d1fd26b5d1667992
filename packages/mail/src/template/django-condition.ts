import { liquid } from './engine.ts';

const QUOTED = /"[^"]*"|'[^']*'/g;
const OPERATOR = /^([=!<>]+|!?in|not|contains)$/;
const WORD = /(?:"[^"]*"|'[^']*'|[^\s=!<>])+|[=!<>]+/g;
const FILTERED = /^[^|].*\|.*[^|:,]$/;

const SPELLINGS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'nil'],
  ['is', '=='],
  ['is not', '!='],
  ['not in', '!in'],
]);

/**
 * Liquid reads `and` and `or` from the right, takes no filter before a comparison, and counts an empty list as true.
 * Parentheses and the `truthy` filter give a condition the meaning that it has in Django.
 */
export function translateCondition(condition: string): string {
  const words = respell(condition.match(WORD) ?? []);
  checkUnquoted(condition.replaceAll(QUOTED, ''));

  return splitAt('or', words)
    .map((alternative) => `(${splitAt('and', alternative).map(translateClause).join(' and ')})`)
    .join(' or ');
}

/** Inside parentheses, Liquid misreads `not`, and finds an unknown filter only when a reader reaches it. */
function checkUnquoted(condition: string): void {
  if (condition.includes('(')) throw new Error('A condition cannot have parentheses. Nest two tags instead.');
  for (const [, name = ''] of condition.matchAll(/\|\s*(\w+)/g)) {
    if (!liquid.filters[name]) throw new Error(`There is no filter "${name}".`);
  }
}

function respell(words: string[]): string[] {
  const respelled: string[] = [];
  for (const [index, word] of words.entries()) {
    const pair = SPELLINGS.get(`${words[index - 1]} ${word}`);
    if (pair) respelled.pop();
    respelled.push(pair ?? SPELLINGS.get(word) ?? word);
  }
  return respelled;
}

function splitAt(separator: string, words: string[]): string[][] {
  const groups: string[][] = [[]];
  for (const word of words) {
    if (word === separator) groups.push([]);
    else groups.at(-1)?.push(word);
  }
  return groups;
}

function translateClause(words: string[]): string {
  if (words[0] === 'not') return `(${translateClause(words.slice(1))} | falsy)`;
  if (words.length === 0 || OPERATOR.test(words.at(-1) ?? '')) {
    throw new Error('This condition is incomplete.');
  }
  return `(${words.map((word) => (FILTERED.test(word) ? `(${word})` : word)).join(' ')} | truthy)`;
}
