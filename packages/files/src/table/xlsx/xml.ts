import { SaxesParser } from 'saxes';
import { asDamage, FileError } from '../../file-error.ts';
import { FILE_LIMITS } from '../../limits.ts';
import { decode } from '../../text/decode.ts';
import type { Part } from '../../upload/part.ts';
import { TOO_LONG } from '../table.ts';

export type Attributes = Record<string, string | undefined>;

/** Tags come without their namespace prefix. */
export interface XmlHandlers {
  open(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const MAX_DEPTH = 100;
const MAX_BETWEEN_TAGS = FILE_LIMITS.rowLength * 16;

/** Pauses after each piece of the file, so that the caller can pass on what its handlers have gathered. */
export async function* walkXml(workbook: string, part: Part, handlers: XmlHandlers): AsyncGenerator<void> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  let depth = 0;
  let sinceLastTag = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Error('nested too deeply');
    sinceLastTag = 0;
    handlers.open(withoutPrefix(name), attributes);
  });
  parser.on('text', (text) => handlers.text?.(text));
  parser.on('cdata', (text) => handlers.text?.(text));
  parser.on('closetag', ({ name }) => {
    depth--;
    handlers.close?.(withoutPrefix(name));
  });

  try {
    for await (const text of decode(part, 'utf-8')) {
      // The parser holds a text or a tag whole, however long it is.
      sinceLastTag += text.length;
      if (sinceLastTag > MAX_BETWEEN_TAGS) throw new FileError('row_too_long', `${workbook}: ${TOO_LONG}`);
      parser.write(text);
      yield;
    }
    parser.close();
  } catch (error) {
    throw asDamage(workbook, error);
  }
}

export async function readXml(workbook: string, part: Part, handlers: XmlHandlers): Promise<void> {
  const walk = walkXml(workbook, part, handlers);
  while (!(await walk.next()).done);
}

/** Workbooks write the characters that XML forbids as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replaceAll(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function withoutPrefix(name: string): string {
  const colon = name.indexOf(':');
  return colon === -1 ? name : name.slice(colon + 1);
}
