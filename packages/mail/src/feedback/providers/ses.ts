import { z } from 'zod';
import { findDeliveryId, ID_TAG } from '../../mime/delivery-id.ts';
import {
  type Feedback,
  feedback,
  ignored,
  judgeBounce,
  judgeComplaint,
  judgeTransient,
  type Verdict,
} from '../feedback.ts';
import { idHeaderIn, MailHeaders, optionalText, readJson, type Webhook } from '../webhook.ts';
import { openSnsEnvelope, type SnsOptions } from './sns.ts';

export interface SesResult {
  feedback: Feedback[];
  /** SNS sends nothing more until this is visited. */
  confirmUrl?: string | undefined;
}

const Recipients = z.array(
  z.object({ emailAddress: z.string(), status: optionalText, diagnosticCode: optionalText }),
);

const Event = z.object({
  mail: z
    .object({ headers: MailHeaders, tags: z.record(z.string(), z.array(z.string())).nullish() })
    .optional(),
  bounce: z
    .object({ bounceType: z.string(), bounceSubType: optionalText, bouncedRecipients: Recipients })
    .optional(),
  complaint: z
    .object({
      complaintFeedbackType: optionalText,
      complaintSubType: optionalText,
      complainedRecipients: Recipients,
    })
    .optional(),
  delivery: z.object({ recipients: z.array(z.string()), smtpResponse: optionalText }).optional(),
});

export async function readSes(webhook: Webhook, options: SnsOptions): Promise<SesResult> {
  const { Type, Message, MessageId, SubscribeURL } = await openSnsEnvelope(webhook, options);
  if (Type === 'SubscriptionConfirmation') return { feedback: [], confirmUrl: SubscribeURL };
  // SES tries a new topic out with a sentence of prose.
  if (Type !== 'Notification' || !Message.startsWith('{')) return { feedback: [] };

  const { mail, bounce, complaint, delivery } = readJson(Message, Event);
  const deliveryId = findDeliveryId(mail?.tags?.[ID_TAG]?.[0], idHeaderIn(mail?.headers));
  const about = (address: string, verdict: Verdict, detail: string): Feedback =>
    feedback(verdict, { address, deliveryId, detail, identity: ['ses', MessageId, address] });

  const bounces = bounce?.bouncedRecipients.map(({ emailAddress, status, diagnosticCode }) => {
    const reply = `${status} ${diagnosticCode}`.trim();
    return about(
      emailAddress,
      judgeSesBounce(bounce.bounceType, bounce.bounceSubType, reply),
      reply || bounce.bounceSubType,
    );
  });
  const complaints = complaint?.complainedRecipients.map(({ emailAddress }) => {
    const type = complaint.complaintFeedbackType || 'abuse';
    // A subtype means that SES withheld the mail over an earlier complaint, perhaps about another newsletter.
    return about(
      emailAddress,
      judgeComplaint(complaint.complaintSubType || type),
      complaint.complaintSubType || type,
    );
  });
  const deliveries = delivery?.recipients.map((address) =>
    about(address, { kind: 'delivered' }, delivery.smtpResponse),
  );
  return { feedback: bounces ?? complaints ?? deliveries ?? [] };
}

export function judgeSesBounce(type: string, subtype: string, reply: string): Verdict {
  if (/^(MessageTooLarge|ContentRejected|AttachmentRejected)$/.test(subtype)) return ignored('message');
  if (subtype === 'MailboxFull') return { kind: 'soft_bounce' };
  if (type === 'Permanent') return judgeBounce(reply, { kind: 'hard_bounce' });
  // SES reports an out-of-office reply as a transient bounce with no reply from any server.
  return type === 'Transient' && reply
    ? judgeTransient(reply)
    : ignored(type === 'Transient' ? 'auto_reply' : 'unclear');
}
