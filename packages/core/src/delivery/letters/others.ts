import { linkSlot } from '@placket/mail';
import { addressChangeUrl, magicLinkUrl } from '../../link/urls.ts';
import type { Letter } from './letter.ts';

const plain = (subject: string, text: string, links: Letter['links']): Letter => ({
  write: ({ name }) => ({
    subject: `${subject} ${name}`,
    bodyHtml: `<p><a class="button" href="${linkSlot('next')}">${text}</a></p>`,
    footerHtml: '',
  }),
  links,
});

export const magicLink: Letter = plain('Sign in to', 'Sign in', (ctx, subscriber) => ({
  next: magicLinkUrl(ctx, subscriber),
}));
export const addressChange: Letter = plain(
  'Confirm your new address for',
  'Use this address',
  (ctx, subscriber, { emailAddress }) => ({ next: addressChangeUrl(ctx, subscriber, emailAddress) }),
);
export const gift: Letter = plain('A gift subscription to', 'Read', (ctx) => ({
  next: ctx.settings.baseUrl,
}));
export const giftEnded: Letter = plain('Your gift has ended:', 'Read', (ctx) => ({
  next: ctx.settings.baseUrl,
}));
