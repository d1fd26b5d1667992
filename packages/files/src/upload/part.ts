export interface Upload {
  /** Where the bytes are. */
  path: string;
  /** What the author called the file, which may say that its readers have left. */
  name: string;
}

/** A loose file or an entry of a zip. It can be read any number of times. */
export interface Part {
  name: string;
  size: number;
  read(): AsyncIterable<Buffer>;
}

export async function readStart(part: Part, length: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of part.read()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= length) break;
  }
  return Buffer.concat(chunks, Math.min(size, length));
}
