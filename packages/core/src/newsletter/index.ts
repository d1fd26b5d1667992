export type { Newsletter } from '@placket/db';
export * as createNewsletter from './actions/create.ts';
export * as updateNewsletter from './actions/update.ts';
export type { NewsletterFields } from './fields.ts';
export { findPublicNewsletter, getPublicNewsletter } from './selectors/public.ts';
export { getNewsletter, listNewsletters, type Reach } from './selectors/reach.ts';
export { publicUrl } from './urls.ts';
