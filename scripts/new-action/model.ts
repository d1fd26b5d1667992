import { readFileSync } from 'node:fs';
import path from 'node:path';
import { camelCase } from 'es-toolkit';
import { root } from '../steps.js';
import { Refusal } from './refusal.ts';

export interface Model {
  /** `BulkAction` */
  type: string;
  /** `bulk_actions` */
  table: string;
}

/** The model in the Prisma schema that a folder of core is named after. */
export function findModel(folder: string): Model {
  const schema = readFileSync(path.join(root, 'prisma/schema.prisma'), 'utf8');
  const models = [...schema.matchAll(/^model (\w+) \{([^]*?)^\}/gm)];
  const [, type, body = ''] = models.find(([, name = '']) => camelCase(name) === camelCase(folder)) ?? [];
  if (!type) throw new Refusal(`prisma/schema.prisma has no model for "${folder}". See docs/forking.md.`);

  const table = /@@map\("(\w+)"\)/.exec(body)?.[1];
  if (!table || !/^ +id .*@id.*@db\.Uuid/m.test(body)) {
    throw new Refusal(
      `The template needs a model with @@map and a UUID id. For ${type}, copy an action of its own.`,
    );
  }
  return { type, table };
}
