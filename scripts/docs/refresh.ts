import fs from 'node:fs';
import path from 'node:path';
import { formatted } from '../formatted.ts';
import { fillExcerpts, uncheckedCode } from './excerpts.ts';
import { editedFiles, stepsOf } from './guide.ts';
import { brokenLinks } from './links.ts';

interface Options {
  /** Whether to mend what is stale, or only to report it. */
  write: boolean;
  /** The pages that are generated whole, by path. */
  pages: Record<string, () => string>;
}

const NOTICE = '<!-- Generated from the code by `npm run docs`. Edits here are lost. -->';
const NOT_OURS = ['**/node_modules', '**/samples', '**/dist', 'coverage'];

/** Returns what is wrong with the Markdown under a folder. */
export async function refresh(root: string, { write, pages }: Options): Promise<string[]> {
  const problems: string[] = [];

  async function inspect(file: string, find: (text: string) => string[] | Promise<string[]>): Promise<void> {
    const full = path.join(root, file);
    try {
      const found = await find(fs.existsSync(full) ? fs.readFileSync(full, 'utf8') : '');
      problems.push(...found.map((problem) => `${file}: ${problem}`));
    } catch (error) {
      problems.push(`${file}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }

  function update(file: string, text: string, fresh: string): string[] {
    if (text === fresh) return [];
    if (!write) return ['is stale; run "npm run docs"'];
    fs.writeFileSync(path.join(root, file), fresh);
    return [];
  }

  for (const [file, page] of Object.entries(pages)) {
    await inspect(file, async (text) => update(file, text, await formatted(file, `${NOTICE}\n\n${page()}`)));
  }

  for (const file of fs.globSync(['**/*.md', '.github/**/*.md'], { cwd: root, exclude: NOT_OURS })) {
    await inspect(file, (text) => update(file, text, fillExcerpts(root, text)));
    await inspect(file, (text) => [...uncheckedCode(text), ...brokenLinks(root, file)]);
    await inspect(file, (text) => (editedFiles(root, stepsOf(text)), []));
  }
  return problems;
}
