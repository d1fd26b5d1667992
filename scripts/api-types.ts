// `api-types.ts [--check]`: the dashboard's types, from the server's OpenAPI document.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import openApiTypes, { astToString } from 'openapi-typescript';

const root = path.join(import.meta.dirname, '..');
const file = path.join(root, 'apps/dashboard/src/api/schema.d.ts');

const document = execFileSync(process.execPath, [path.join(root, 'bin/placket.js'), 'openapi'], {
  encoding: 'utf8',
  maxBuffer: 2 ** 26,
});
const schema = JSON.parse(document);
// TypeScript refuses the type that this self-referring schema would become.
schema.components.schemas.Json = {};
const types = astToString(await openApiTypes(schema, { defaultNonNullable: false }));
const text = `// Written by \`npm run generate:api-types\`.\n${types}`;

if (!process.argv.includes('--check')) writeFileSync(file, text);
else if (readFileSync(file, 'utf8') !== text) {
  console.error('The dashboard’s API types are stale. Run `npm run generate:api-types`.');
  process.exit(1);
}
