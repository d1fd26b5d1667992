export type { ApiKey } from '@placket/db';
export * as confirmSending from './actions/confirm-sending.ts';
export * as createApiKey from './actions/create.ts';
export { type Permissions, requireRight, type Right } from './permissions.ts';
export { authenticate, type KeyHolder } from './selectors/authenticate.ts';
