import JSON5 from 'json5';
import { RECORD_LIMITS } from '../limits.ts';
import { storable } from '../text/tidy.ts';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

const PYTHON_TOKEN = /'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|\b(?:True|False|None)\b/gs;
const PYTHON_WORDS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
]);

/** Reads JSON, or a Python dict or list as Buttondown writes them, into a value that Postgres can store. */
export function readLooseJson(text: string): Json | undefined {
  try {
    return makeStorable(parse(text), 0);
  } catch {
    return undefined;
  }
}

function parse(text: string): Json {
  try {
    return JSON.parse(text);
  } catch {
    return JSON5.parse(
      text.replaceAll(PYTHON_TOKEN, (token) => PYTHON_WORDS.get(token) ?? fromPythonString(token)),
    );
  }
}

function fromPythonString(literal: string): string {
  return literal
    .replaceAll(/\\(?:U([0-9a-f]{8})|.)/gs, (escape, code?: string) =>
      code ? String.fromCodePoint(parseInt(code, 16)) : escape,
    )
    .replaceAll('\u2028', '\\u2028')
    .replaceAll('\u2029', '\\u2029');
}

function makeStorable(value: Json, depth: number): Json {
  if (depth > RECORD_LIMITS.metadataDepth) throw new RangeError('Nested too deeply.');
  if (typeof value === 'string') return storable(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (value === null || typeof value === 'boolean') return value;
  if (Array.isArray(value)) return value.map((item) => makeStorable(item, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [storable(key), makeStorable(item, depth + 1)]),
  );
}
