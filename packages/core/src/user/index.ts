export type { User } from '@placket/db';
export * as createUser from './actions/create.ts';
export * as register from './actions/register.ts';
export * as setPassword from './actions/set-password.ts';
export { findUser } from './selectors/find.ts';
