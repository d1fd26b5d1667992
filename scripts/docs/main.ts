// `write` brings the generated pages and the excerpts up to date. `check` fails if that would change anything.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { allSettings } from '../../packages/config/src/variables.ts';
import { root } from '../steps.js';
import { actionsPage } from './actions/page.ts';
import { readActions } from './actions/read.ts';
import { BUTTONDOWN_OPERATIONS } from './buttondown.ts';
import { assertSameOperations, operationsPage } from './operations.ts';
import { refresh } from './refresh.ts';
import { settingsPage } from './settings.ts';
import { statesPage } from './states.ts';

const problems = await refresh(root, {
  write: process.argv[2] === 'write',
  pages: {
    'docs/actions.md': () => actionsPage(readActions(root)),
    'docs/states.md': statesPage,
    'docs/settings.md': () => settingsPage(allSettings),
    'docs/buttondown-operations.md': () => {
      const theirs = process.env['BUTTONDOWN_OPENAPI'];
      if (theirs) assertSameOperations(BUTTONDOWN_OPERATIONS, JSON.parse(readFileSync(theirs, 'utf8')));
      return operationsPage(BUTTONDOWN_OPERATIONS, JSON.parse(ourOpenApi()));
    },
  },
});

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
else console.log('The docs match the code.');

function ourOpenApi(): string {
  // Away from the checkout and its variables, so that no developer's settings shape the page.
  const options = { cwd: os.tmpdir(), env: {}, encoding: 'utf8', maxBuffer: 2 ** 26 } as const;
  return execFileSync(process.execPath, [path.join(root, 'bin/placket.js'), 'openapi'], options);
}
