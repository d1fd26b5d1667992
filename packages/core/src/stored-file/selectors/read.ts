import { mkdir, rm, writeFile } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { StoredFile } from '@placket/db';
import type { Upload } from '@placket/files';
import type { Context } from '../../kernel/context.ts';
import { found, InvalidError } from '../../kernel/errors.ts';

export async function* readFile(
  ctx: Context,
  { id: fileId, pieces }: StoredFile & { pieces: number },
): AsyncGenerator<Uint8Array> {
  for (let position = 0; position < pieces; position++) {
    yield found(
      await ctx.db.storedFilePiece.findUnique({ where: { fileId_position: { fileId, position } } }),
      'file',
    ).content;
  }
}

export async function getFile(ctx: Context, id: string): Promise<StoredFile & { pieces: number }> {
  const file = await ctx.db.storedFile.findUnique({ where: { id, expiresAt: { gt: ctx.clock.now() } } });
  if (!file) throw new InvalidError('file_expired', 'The file has expired.');
  return { ...file, pieces: await ctx.db.storedFilePiece.count({ where: { fileId: id } }) };
}

/** Reading a zip takes a file that can be read in any order, so work gets a copy on disk. */
export async function withLocalCopy<Result>(
  ctx: Context,
  id: string,
  work: (upload: Upload) => Promise<Result>,
): Promise<Result> {
  const file = await getFile(ctx, id);
  // A copy that a killed worker left behind holds a whole list, so the next try clears it away.
  const home = path.join(os.tmpdir(), `placket-${id}`);
  await rm(home, { recursive: true, force: true });
  await mkdir(home, { mode: 0o700 });

  try {
    const upload = { path: path.join(home, 'upload'), name: file.name };
    await writeFile(upload.path, readFile(ctx, file));
    return await work(upload);
  } finally {
    await rm(home, { recursive: true, force: true });
  }
}
