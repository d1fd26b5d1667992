export { type Email, EmailStatus, EmailType } from '@placket/db';
export * as createEmail from './actions/create.ts';
export * as editEmail from './actions/edit.ts';
export * as releaseEmail from './actions/release.ts';
export type { EmailFields } from './fields.ts';
export { type EmailFilter, getEmail, listEmails } from './selectors/find.ts';
export { archiveUrl } from './urls.ts';
