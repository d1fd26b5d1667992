import type { LiquidError } from 'liquidjs';
import { TemplateError } from './error.ts';
import { LIMITS } from './limits.ts';

const WORDINGS: [RegExp, string][] = [
  [
    /^tag "(include|render|layout|extends)" not found$/,
    'Templates cannot read files, so there is no {% $1 %}. Use a snippet.',
  ],
  [/^tag "(end\w+|else|elsif|when)" not found$/, 'This {% $1 %} belongs to no open tag.'],
  [/^tag "(.*)" not found$/, 'There is no tag "$1".'],
  [/^undefined filter: (.*)$/, 'There is no filter "$1".'],
  // The rest of the tag may have been translated, and the author would not know it.
  [/^tag \{%-?\s*(\w+).*%\} not closed$/s, 'This {% $1 %} has no {% end$1 %}.'],
  [/^template render limit exceeded$/, `This takes over ${LIMITS.runMilliseconds} ms for one reader.`],
  [/^memory alloc limit exceeded$/, `This makes over ${LIMITS.allocations} characters or list items.`],
];

/** Puts one of Liquid's errors in an author's terms. */
export function explain({ message, token, originalError }: LiquidError): TemplateError {
  if (originalError instanceof TemplateError) return originalError;

  const cause = message.replace(/(, file:.*)?, line:\d+, col:\d+$/s, '');
  const wording = WORDINGS.find(([pattern]) => pattern.test(cause));
  const text = wording ? cause.replace(...wording) : `This cannot be read: ${cause}.`;
  return new TemplateError(text.slice(0, 300), token.file ?? 'body', token.getPosition()[0]);
}
