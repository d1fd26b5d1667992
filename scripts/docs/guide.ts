// A guide marks each block with what the reader does with it, so that a program can do the same.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fencesOf } from './markdown.ts';

export interface Step {
  kind: string;
  argument: string;
  code: string;
}

export function stepsOf(markdown: string): Step[] {
  return fencesOf(markdown).flatMap(({ marker, code }) =>
    marker && marker.kind !== 'excerpt' ? [{ ...marker, code }] : [],
  );
}

/** The new text of each file that these steps touch. Throws if one no longer fits the code. */
export function editedFiles(root: string, steps: Step[]): Map<string, string> {
  const files = new Map<string, string>();
  const read = (file: string): string => {
    if (!files.has(file) && !existsSync(path.join(root, file))) {
      throw new Error(`there is no ${file} to edit`);
    }
    return files.get(file) ?? readFileSync(path.join(root, file), 'utf8');
  };

  for (const { kind, argument, code } of steps) {
    const [, file = '', anchor = ''] = /^(\S+)(?: after "(.+)")?$/.exec(argument) ?? [];
    if (kind === 'create') files.set(file, code);
    if (kind === 'append') files.set(file, read(file) + code);
    if (kind === 'insert') {
      const lines = read(file).split('\n');
      const index = lines.findIndex((line) => line.includes(anchor));
      if (index < 0) throw new Error(`${file} has no "${anchor}"`);
      files.set(file, lines.toSpliced(index + 1, 0, code.trimEnd()).join('\n'));
    }
  }
  return files;
}
