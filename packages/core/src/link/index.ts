export { type Link, openConfirmationLink, openUnsubscribeLink } from './selectors/open.ts';
export { confirmationUrl, unsubscribeUrl } from './urls.ts';
