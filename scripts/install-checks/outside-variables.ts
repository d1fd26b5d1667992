import path from 'node:path';
import { root } from '../steps.js';

/** The caller's variables, which say how to reach npm's registry, less those that lead into this checkout. */
export const outsideVariables: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_|loglevel))/.test(name),
    ),
  ),
  PATH: (process.env['PATH'] ?? '')
    .split(path.delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(path.delimiter),
};
