import { hash } from 'node:crypto';
import PostalMime, { type Email } from 'postal-mime';
import { findDeliveryId, ID_HEADER } from '../mime/delivery-id.ts';
import {
  type Feedback,
  feedback,
  FeedbackError,
  ignored,
  judgeBounce,
  judgeComplaint,
  judgeTransient,
  type Verdict,
} from './feedback.ts';
import { type Fields, readFields, readRecipients } from './fields.ts';

export const MAX_REPORT_BYTES = 5_000_000;
/** Our mail has one recipient, and only an alias on the way makes it more. */
const MAX_RECIPIENTS = 100;

const DELIVERY_STATUS = /^message\/(global-)?delivery-status$/;
const FEEDBACK_REPORT = /^message\/feedback-report$/;
const ORIGINAL = /^(message|text)\/(rfc822|global)(-headers?)?$/;

/**
 * Reads a bounce (DSN, RFC 3464) or a complaint (ARF, RFC 5965). Any other mail, however broken, is `ignored`.
 * It throws only for one over {@link MAX_REPORT_BYTES}.
 */
export async function parseReport(raw: Buffer | string): Promise<Feedback[]> {
  if (Buffer.byteLength(raw) > MAX_REPORT_BYTES) {
    throw new FeedbackError('too_large', `A report may be at most ${MAX_REPORT_BYTES} bytes.`);
  }
  // A bounce that a reader merely forwards stays an attachment, and so does not count.
  const mail = await PostalMime.parse(raw, { forceRfc822Attachments: true, maxNestingDepth: 20 }).catch(
    () => undefined,
  );
  const report = mail?.messageId ?? hash('sha256', raw);
  const status = partOf(mail, DELIVERY_STATUS);
  const complaint = readFields(partOf(mail, FEEDBACK_REPORT));
  const original = readFields(
    partOf(mail, ORIGINAL)
      .trimStart()
      .split(/\r?\n\r?\n/, 1)
      .join(''),
  );
  const deliveryId = findDeliveryId(
    original.get(ID_HEADER.toLowerCase()),
    readFields(status).get('original-envelope-id'),
    complaint.get('original-envelope-id'),
    original.get('message-id'),
  );

  const type = complaint.get('feedback-type');
  if (type) {
    const address = complaint.get('original-rcpt-to') ?? original.get('to');
    return [
      feedback(judgeComplaint(type), {
        address,
        deliveryId,
        detail: type,
        identity: ['arf', report, address],
      }),
    ];
  }

  const recipients = readRecipients(status).slice(0, MAX_RECIPIENTS);
  if (recipients.length === 0) {
    const verdict = ignored(isAutoReply(mail) ? 'auto_reply' : 'other');
    return [feedback(verdict, { detail: mail?.subject, identity: ['mail', report] })];
  }
  return recipients.map((fields) => {
    const address = [fields.get('original-recipient'), fields.get('final-recipient')].find((one) =>
      one?.includes('@'),
    );
    const detail = [fields.get('status'), fields.get('diagnostic-code')].join(' ');
    return feedback(judgeRecipient(fields, detail), {
      address,
      deliveryId,
      detail,
      identity: ['dsn', report, address],
    });
  });
}

function judgeRecipient(fields: Fields, reply: string): Verdict {
  const action = fields.get('action')?.toLowerCase() ?? '';
  if (action.startsWith('delivered')) return { kind: 'delivered' };
  if (!action.startsWith('failed')) return ignored(action.startsWith('delayed') ? 'delay' : 'other');
  return fields.get('status')?.startsWith('4') ? judgeTransient(reply) : judgeBounce(reply);
}

function partOf(mail: Email | undefined, type: RegExp): string {
  const content = mail?.attachments.find(({ mimeType }) => type.test(mimeType))?.content ?? '';
  return typeof content === 'string' ? content : new TextDecoder().decode(content);
}

function isAutoReply(mail: Email | undefined): boolean {
  return (mail?.headers ?? []).some(
    ({ key, value }) =>
      /^x-auto(reply|respond)$/.test(key) || (key === 'auto-submitted' && /^auto-replied/i.test(value)),
  );
}
