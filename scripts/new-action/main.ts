// `<model>/<verb>` writes an action, its test, and its line in the model's index.
import fs from 'node:fs';
import path from 'node:path';
import { formatted } from '../formatted.ts';
import { root } from '../steps.js';
import { filesFor } from './files.ts';
import { Refusal } from './refusal.ts';

try {
  for (const [file, text] of filesFor(process.argv[2] ?? '')) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), await formatted(file, text));
    console.log(`Wrote ${file}`);
  }
  console.log('Write the rule and its comment, then run "npm run docs" to list it in the catalogue.');
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
