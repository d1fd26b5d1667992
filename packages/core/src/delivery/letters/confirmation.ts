import { escapeHtml, linkSlot } from '@placket/mail';
import { confirmationUrl } from '../../link/urls.ts';
import type { Letter } from './letter.ts';

export const confirmation: Letter = {
  write: ({ name }) => ({
    subject: `Confirm your subscription to ${name}`,
    bodyHtml: `<p>One more step, and ${escapeHtml(name)} will start to arrive at this address.</p>
      <p><a class="button" href="${linkSlot('confirm')}">Confirm my subscription</a></p>`,
    footerHtml: 'If you did not ask for this, ignore it and you will not be subscribed.',
  }),
  links: (ctx, subscriber) => ({ confirm: confirmationUrl(ctx, subscriber) }),
};
