// Does what docs/forking.md says, edits and commands alike, in a copy of the checkout.
import fs from 'node:fs';
import path from 'node:path';
import { run } from '../../packages/testing/src/launch.ts';
import { outsideVariables } from '../install-checks/outside-variables.ts';
import { scratchFolder } from '../install-checks/scratch-folder.ts';
import { root } from '../steps.js';
import { editedFiles, stepsOf } from './guide.ts';

using folder = scratchFolder();
const copy = folder.path;

for (const entry of fs.readdirSync(root).filter((name) => !['.git', '.data', 'dist'].includes(name))) {
  const [from, to] = [path.join(root, entry), path.join(copy, entry)];
  if (entry === 'node_modules') fs.symlinkSync(from, to);
  else fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true });
}

for (const step of stepsOf(fs.readFileSync(path.join(root, 'docs/forking.md'), 'utf8'))) {
  for (const [file, text] of editedFiles(copy, [step])) {
    fs.mkdirSync(path.dirname(path.join(copy, file)), { recursive: true });
    fs.writeFileSync(path.join(copy, file), text);
  }
  if (step.kind === 'run') await run(['sh', '-ec', step.code], { cwd: copy, env: outsideVariables });
}
console.log('The guide to forking works as written.');
