import { escapeHtml, linkSlot, renderBody } from '@placket/mail';
import { found } from '../../kernel/errors.ts';
import { unsubscribeUrl } from '../../link/urls.ts';
import type { Letter } from './letter.ts';

export const broadcast: Letter = {
  write: (newsletter, email) => ({
    subject: found(email, 'email').subject,
    bodyHtml: renderBody(found(email, 'email').body),
    footerHtml: `You get this because you subscribed to ${escapeHtml(newsletter.name)}. <a href="${linkSlot('unsubscribe')}">Unsubscribe</a>`,
  }),
  links: (ctx, subscriber, { emailId }) => ({ unsubscribe: unsubscribeUrl(ctx, subscriber, emailId) }),
};
