import { RECORD_LIMITS } from '../limits.ts';
import { readLooseJson } from './loose-json.ts';

/** A name is either quoted, with its own quotes doubled, or runs to the next separator. */
export const TAGS_BY = {
  comma: /\s*"((?:[^"]|"")*)"\s*(?:,|$)|([^,]+)/g,
  semicolon: /\s*"((?:[^"]|"")*)"\s*(?:;|$)|([^;]+)/g,
  either: /\s*"((?:[^"]|"")*)"\s*(?:[,;\n]|$)|([^,;\n]+)/g,
};

export function splitTags(cell: string, separator: keyof typeof TAGS_BY): string[] {
  const list = cell.startsWith('[') ? readLooseJson(cell) : undefined;
  const names = Array.isArray(list)
    ? list.map((name) => (typeof name === 'string' ? name : JSON.stringify(name)))
    : [...cell.matchAll(TAGS_BY[separator])].map(
        ([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare,
      );
  return names.map((name) => name.trim()).filter((name) => name !== '');
}

export function joinTags(names: readonly string[]): string {
  return names.map((name) => (/[,;"]|^\[/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)).join(';');
}

export function isTagName(name: string): boolean {
  return name.length <= RECORD_LIMITS.tagLength && /[\p{L}\p{N}]/u.test(name) && !/\p{Cc}/u.test(name);
}
