import { readFileSync } from 'node:fs';
import path from 'node:path';
import { groupBy } from 'es-toolkit';
import { get } from 'es-toolkit/compat';
import { parse } from 'yaml';
import { NEEDED_IN_PRODUCTION } from '../../packages/config/src/load.ts';
import { type Setting, variableName } from '../../packages/config/src/variables.ts';
import { root } from '../steps.js';
import { code, table } from './markdown.ts';

const INTRODUCTION = `# Settings

Placket reads three sources, and a later one wins:

1. \`.envs/<environment>.yaml\`, which comes with Placket.
2. \`.envs/override.yaml\` in the working directory. Git ignores it; start from
   [the example](../.envs/override.example.yaml).
3. Environment variables. Each is named after its setting, so \`smtp.url\` in YAML is \`SMTP_URL\`. An empty one
   counts as not set, and a list is separated by commas.

A bad value, or an unknown name in YAML, stops Placket at start with a message that names the setting.

## Environments

\`PLACKET_ENV\` is \`local\`, \`test\` or \`production\`. Without it the environment is \`production\` where
\`NODE_ENV\` is, and otherwise \`local\`, in which \`placket start\` brings a demo newsletter, an inbox and a
stand-in for Stripe.

Production has none of those three. It refuses to start with \`DEMO\` on, with \`STRIPE_SECRET_KEY\` but no
\`STRIPE_WEBHOOK_SECRET\`, or without any of ${NEEDED_IN_PRODUCTION.map((one) => code(variableName(one))).join(', ')}.
A database that has once run in production is refused in any other environment, where its mail could end in the local
inbox. To work on a copy, run that as production too, with a mail server and a Stripe key for testing.`;

export function settingsPage(settings: Setting[]): string {
  const groups = groupBy(settings, (setting) =>
    setting.path.length > 1 ? code(setting.path[0] ?? '') : 'General',
  );
  const sections = Object.entries(groups).map(
    ([title, group]) => `## ${title}\n\n${table(['Variable', 'Default', 'Meaning'], group.map(rowOf))}`,
  );
  return [INTRODUCTION, ...sections].join('\n\n');
}

function rowOf(setting: Setting): string[] {
  const name = variableName(setting.path);
  if (!setting.schema.description) throw new Error(`${name} needs a .describe() in packages/config`);
  return [code(name), defaultsOf(setting), setting.schema.description];
}

function defaultsOf(setting: Setting): string {
  const usual = show(setting.schema.parse(undefined));
  const exceptions = ['local', 'production'].flatMap((environment) => {
    const values: unknown = parse(readFileSync(path.join(root, '.envs', `${environment}.yaml`), 'utf8'));
    const own = show(get(values, setting.path));
    return own && own !== usual ? [`${own} in ${environment}`] : [];
  });
  return [usual, ...exceptions].filter(Boolean).join('; ');
}

function show(value: unknown): string {
  const text = [value].flat().join(',');
  return text && code(text);
}
