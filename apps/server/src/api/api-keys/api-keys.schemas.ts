import { formatId, LineSchema } from '@placket/core';
import { type ApiKey, PermissionsSchema } from '@placket/core/api-key';
import { z } from 'zod';
import { TimeSchemaOut } from '../fields.ts';
import { PermissionsSchemaIn, PermissionsSchemaOut } from '../users/users.schemas.ts';

const ScopeSchema = z
  .enum(['newsletter', 'account'])
  .describe('An account’s key reaches all of the owner’s newsletters.');

export const ApiKeySchemaIn = z
  .strictObject({
    label: LineSchema(100).trim().min(1),
    scope: ScopeSchema.default('newsletter'),
    permissions: PermissionsSchemaIn,
  })
  .meta({ id: 'ApiKeyInput' });

export const ApiKeySchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    label: z.string(),
    scope: ScopeSchema,
    permissions: PermissionsSchemaOut,
    api_key: z.string().nullable().describe('Shown once, when the key is created.'),
  })
  .meta({ id: 'ApiKey' });

export type ApiKeyOut = z.output<typeof ApiKeySchemaOut>;

export function presentApiKey({
  id,
  createdAt,
  label,
  scope,
  permissions,
  secret,
}: ApiKey & { secret?: string }): ApiKeyOut {
  return {
    id: formatId('apiKey', id),
    creation_date: createdAt.toISOString(),
    label,
    scope,
    permissions: PermissionsSchema.parse(permissions),
    api_key: secret ?? null,
  };
}
