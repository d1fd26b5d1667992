import { Readable, Transform } from 'node:stream';

/**
 * A composed message, for nodemailer to pipe into the stream that escapes lone line breaks and leading dots.
 * That stream's look at every byte is a third of the cost of a send, and `compose` writes neither. So all but the
 * last line break goes straight to its output.
 */
export class BodyStream extends Readable {
  constructor(raw: Buffer) {
    super({ read: () => {} });
    this.push(raw);
    this.push(null);
  }

  override pipe<T extends NodeJS.WritableStream>(escaper: T): T {
    // Reading sets `readableDidRead`, which tells the pool that this message must not be sent again.
    const raw: Buffer = this.read();
    const isEscaped = escaper instanceof Transform && !raw.includes('\n.');
    if (isEscaped) escaper.push(raw.subarray(0, -2));
    return escaper.end(isEscaped ? raw.subarray(-2) : raw);
  }
}
