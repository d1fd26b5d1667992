import type { Email } from '@placket/db';
import { InvalidError } from '../kernel/errors.ts';

/** Buttondown markup that would otherwise reach readers as it stands, paywalled text included. */
const UNSUPPORTED =
  /\{\{[^{}]*\}\}|\{%[^{}]*%\}|role=["']?(?:pay|web|email)wall|buttondown-(?:snippet|subscriberwall|block-)/;

export function assertSendable({ subject, body, publishedAt }: Email, now: Date): void {
  if (!subject.trim())
    throw new InvalidError('subject_invalid', 'An email needs a subject before it is sent.');
  if (!body.trim()) throw new InvalidError('body_invalid', 'An email needs a body before it is sent.');
  if (publishedAt && publishedAt > now) {
    throw new InvalidError(
      'publish_date_invalid',
      'Placket cannot send at a future date. Remove the date to send now.',
    );
  }

  const markup = UNSUPPORTED.exec(`${subject}\n${body}`)?.[0];
  if (markup) {
    throw new InvalidError(
      'body_invalid',
      `Placket has no template tags, snippets or walls, and found: ${markup.slice(0, 80)}`,
    );
  }
}
