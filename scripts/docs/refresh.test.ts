import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { refresh } from './refresh.ts';

const root = mkdtempSync(path.join(os.tmpdir(), 'placket-docs-'));
afterAll(() => rmSync(root, { recursive: true }));

const GREET = '/** Says hello. */\nexport function greet() {\n  wave();\n  smile();\n}';
const DOOR = 'class Door {\n  @Get()\n  open() {}\n}';
writeFileSync(path.join(root, 'a.ts'), `import { wave } from './b.ts';\n\n${GREET}\n\n${DOOR}\n`);
writeFileSync(path.join(root, 'a.prisma'), 'model Tag {\n  id Int\n}\n\nmodel Note {\n}\n');

const block = (marker, code = 'old') => `<!-- ${marker} -->\n\n\`\`\`ts\n${code}\n\`\`\`\n`;

function refreshed(markdown, options) {
  writeFileSync(path.join(root, 'page.md'), markdown);
  return refresh(root, { write: false, pages: {}, ...options });
}

test.each([
  ['a.ts', `${GREET}\n\n${DOOR}`],
  ['a.ts#greet', GREET],
  ['a.ts#Door.open', '@Get()\nopen() {}'],
  ['a.ts from "wave()" to "smile"', 'wave();\nsmile();'],
  ['a.prisma#Tag', 'model Tag {\n  id Int\n}'],
])('the excerpt %s is filled in', async (reference, code) => {
  expect(await refreshed(block(`excerpt: ${reference}`), { write: true })).toEqual([]);
  expect(readFileSync(path.join(root, 'page.md'), 'utf8')).toBe(block(`excerpt: ${reference}`, code));
});

test.each([
  ['is stale', block('excerpt: a.ts#greet')],
  ['there is no b.ts', block('excerpt: b.ts')],
  ['declares no part', block('excerpt: a.ts#part')],
  ['has no "frown"', block('excerpt: a.ts from "wave" to "frown"')],
  ['has no "nod"', block('insert: a.ts after "nod"')],
  ['no fenced block follows', '<!-- excerpt: a.ts -->\n\nText.'],
  ['needs an excerpt marker', '```sql\nSELECT\n```'],
  ['gone.md is broken', '[Gone](gone.md)'],
  ['gone.png is broken', '<img src="gone.png">'],
  ['page.md#two is broken', '# One\n\n[Two](page.md#two)'],
])('reports: %s', async (problem, markdown) => {
  expect(await refreshed(markdown)).toContainEqual(expect.stringContaining(problem));
});

test('links that lead somewhere pass', async () => {
  expect(
    await refreshed('# The `call`, again\n\n[1](#the-call-again) [2](a.ts) [3](https://example.com)'),
  ).toEqual([]);
});

test('a generated page is stale until it is written', async () => {
  const pages = { 'page.md': () => '# New' };

  expect(await refreshed('# Old\n', { pages })).toEqual([expect.stringContaining('is stale')]);
  await refresh(root, { write: true, pages });
  expect(await refresh(root, { write: false, pages })).toEqual([]);
});
