import { groupBy, xor } from 'es-toolkit';
import { code, table } from './markdown.ts';

interface OpenApi {
  paths: Record<string, Record<string, { summary?: string }>>;
}

export function operationsPage(theirs: string[], document: OpenApi): string {
  const ours = new Map(
    [...summariesIn(document)]
      .filter(([operation]) => operation.includes(' /v1/'))
      .map(([operation, summary]) => [operation.replace('/v1', ''), summary]),
  );
  const ourSummary = (operation: string): string | undefined =>
    [...ours].find(([one]) => shapeOf(one) === shapeOf(operation))?.[1];

  const supported = theirs.filter(ourSummary);
  const lacking = groupBy(
    theirs.filter((operation) => !ourSummary(operation)),
    (operation) => operation.split('/')[1] ?? '',
  );
  const added = [...ours.keys()].filter((operation) => !theirs.map(shapeOf).includes(shapeOf(operation)));
  const described = (operations: string[]): string =>
    table(
      ['Operation', 'What it does'],
      operations.map((operation) => [code(operation), ourSummary(operation) ?? '']),
    );

  return [
    "# Buttondown's operations",
    `Placket answers ${supported.length} of the ${theirs.length} operations in Buttondown's API, and adds ${added.length}. Every path is under \`/v1\`.\nA running Placket describes their fields at \`/v1/docs\`.`,
    '## Supported',
    described(supported),
    '## Not supported',
    Object.values(lacking)
      .map((operations) => `- ${operations.map(code).join(', ')}`)
      .join('\n'),
    '## Additions',
    described(added),
  ].join('\n\n');
}

export function assertSameOperations(listed: string[], document: OpenApi): void {
  const different = xor(listed, [...summariesIn(document).keys()]);
  if (different.length > 0) {
    throw new Error(`scripts/docs/buttondown.ts and BUTTONDOWN_OPENAPI differ on ${different.join(', ')}`);
  }
}

function summariesIn({ paths }: OpenApi): Map<string, string> {
  return new Map(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(
        ([method, { summary = '' }]) => [`${method.toUpperCase()} ${path}`, summary] as const,
      ),
    ),
  );
}

/** The names of path parameters never reach the wire. */
function shapeOf(operation: string): string {
  return operation.replaceAll(/\{\w+\}/g, '{}');
}
