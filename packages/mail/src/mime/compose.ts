import type { Content } from './content.ts';
import type { Signer } from './dkim.ts';
import { type Envelope, envelopeOf, type Header, headersOf } from './headers.ts';
import type { Message } from './message.ts';
import { encodeChunks } from './quoted-printable.ts';

export interface Composed {
  envelope: Envelope;
  raw: Buffer;
}

/** Quoted-printable never holds `=_`, so one boundary serves every message. */
const BOUNDARY = '=_placket';

const TEXT_OPENING = Buffer.from(`--${BOUNDARY}\r\n${format(partHeaders('plain'))}\r\n`);
const HTML_OPENING = Buffer.from(`\r\n--${BOUNDARY}\r\n${format(partHeaders('html'))}\r\n`);
const ENDING = Buffer.from(`\r\n--${BOUNDARY}--\r\n`);

/** The message as it goes over the wire. Throws if an address, an id or the unsubscribe URL is unfit for a header. */
export function compose(message: Message, sign?: Signer): Composed {
  const envelope = envelopeOf(message);
  const body = bodyOf(message.content);
  const headers = [...headersOf(message, envelope), ...body.headers];
  const head = `${sign?.(headers, body.bytes) ?? ''}${format(headers)}\r\n`;
  return { envelope, raw: Buffer.concat([Buffer.from(head), body.bytes]) };
}

function bodyOf(content: Content): { headers: Header[]; bytes: Buffer } {
  const { text, html } = content.chunks ?? {
    text: [content.text],
    html: content.html ? [content.html] : undefined,
  };
  // A reader's link prefix comes up in every link of both parts.
  const personal = new Map<string, Buffer>();
  if (!html) return { headers: partHeaders('plain'), bytes: Buffer.concat(encodeChunks(text, personal)) };

  return {
    headers: [['Content-Type', `multipart/alternative; boundary="${BOUNDARY}"`]],
    bytes: Buffer.concat([
      TEXT_OPENING,
      ...encodeChunks(text, personal),
      HTML_OPENING,
      ...encodeChunks(html, personal),
      ENDING,
    ]),
  };
}

function partHeaders(subtype: string): Header[] {
  return [
    ['Content-Type', `text/${subtype}; charset=utf-8`],
    ['Content-Transfer-Encoding', 'quoted-printable'],
  ];
}

function format(headers: Header[]): string {
  return headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
}
