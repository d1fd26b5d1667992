import { fencesOf } from './markdown.ts';
import { quote } from './quote.ts';

const CODE = new Set(['ts', 'typescript', 'tsx', 'prisma', 'sql']);

/** Fills the fenced block under each `<!-- excerpt: … -->` from the file that it names. */
export function fillExcerpts(root: string, markdown: string): string {
  const lines = markdown.split('\n');
  for (const { marker, language, lines: span } of fencesOf(markdown).toReversed()) {
    if (marker?.kind !== 'excerpt') continue;
    const [start, end] = span;
    const excerpt = quote(root, marker.argument);
    const indent = /^ */.exec(lines[start] ?? '')?.[0] ?? '';
    const fence = '`'.repeat(Math.max(3, ...(excerpt.match(/`+/g) ?? []).map((run) => run.length + 1)));
    const block = [fence + language, ...excerpt.split('\n'), fence];
    lines.splice(start, end - start, ...block.map((line) => line && indent + line));
  }
  return lines.join('\n');
}

/** Code that was typed into a page, and that nothing would notice going stale. */
export function uncheckedCode(markdown: string): string[] {
  return fencesOf(markdown)
    .filter(({ language, marker }) => CODE.has(language) && !marker)
    .map(({ language, lines }) => `the ${language} block on line ${lines[0] + 1} needs an excerpt marker`);
}
