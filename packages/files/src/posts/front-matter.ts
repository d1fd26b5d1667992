import { parse } from 'yaml';
import { fold } from '../text/tidy.ts';

export interface Document {
  /** The plain values, under folded names. */
  fields: Map<string, string>;
  body: string;
}

const FRONT_MATTER = /^\s*---[ \t]*\n(.*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)/s;
const MAX_LENGTH = 65_536;

/** Returns the reason instead if the front matter cannot be read. */
export function splitFrontMatter(text: string): Document | string {
  const match = FRONT_MATTER.exec(text.slice(0, MAX_LENGTH));
  if (!match) return 'The file does not start with front matter between two lines of "---".';

  let parsed: unknown;
  try {
    // This schema leaves every value as text, so that the title 1.10 does not become 1.1.
    parsed = parse(match[1] ?? '', { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' });
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return `The front matter is not valid YAML: ${error.message.split('\n', 1)[0]?.replace(/:$/, '')}.`;
  }
  const entries = Object.entries(parsed instanceof Object ? parsed : {});
  const plain = entries.filter(([, value]) => typeof value === 'string' && !/^(|~|null)$/.test(value));
  return {
    fields: new Map(plain.map(([name, value]) => [fold(name), String(value).trim()])),
    body: trimBlankLines(text.slice(match[0].length)),
  };
}

/** Keeps the first line's indent, which may make it a block of code. */
export function trimBlankLines(body: string): string {
  return body.slice(body.lastIndexOf('\n', body.search(/\S/)) + 1).trimEnd();
}
