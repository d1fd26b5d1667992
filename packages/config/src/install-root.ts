import { existsSync } from 'node:fs';
import path from 'node:path';

/** The folder that holds `.envs` and `prisma`, whether this runs from source, from `dist` or installed. */
export const installRoot: string = findRoot(import.meta.dirname);

function findRoot(folder: string): string {
  if (existsSync(path.join(folder, '.envs'))) return folder;
  if (folder === path.dirname(folder)) throw new Error('The .envs folder is missing from this install.');
  return findRoot(path.dirname(folder));
}
