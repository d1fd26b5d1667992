import { z } from 'zod';
import { findDeliveryId, ID_TAG } from '../../mime/delivery-id.ts';
import { type Feedback, feedback, ignored, judgeBounce, judgeTransient, type Verdict } from '../feedback.ts';
import { admit, demand, headerOf, isSameSecret, optionalText, readJson, type Webhook } from '../webhook.ts';

const Event = z.object({
  RecordType: z.string(),
  Type: optionalText,
  MessageID: optionalText,
  Email: optionalText,
  Recipient: optionalText,
  Details: optionalText,
  Metadata: z.record(z.string(), z.unknown()).nullish(),
});

/** Postmark signs nothing. `credentials` is the `user:password` in the webhook's URL. */
export function readPostmark(webhook: Webhook, credentials: string): Feedback[] {
  admit(webhook, credentials);
  const given = /^Basic (\S+)$/i.exec(headerOf(webhook, 'authorization'))?.[1] ?? '';
  demand(
    isSameSecret(credentials, Buffer.from(given, 'base64').toString()),
    'The user or password is wrong.',
  );

  const event = readJson(webhook.rawBody, Event);
  const address = event.Email || event.Recipient;
  return [
    feedback(judge(event), {
      address,
      deliveryId: findDeliveryId(event.Metadata?.[ID_TAG]),
      detail: event.Details || event.Type,
      identity: ['postmark', event.MessageID, event.RecordType, event.Type, address],
    }),
  ];
}

function judge({ RecordType, Type, Details }: z.infer<typeof Event>): Verdict {
  switch (RecordType === 'Bounce' ? Type : RecordType) {
    case 'Delivery':
      return { kind: 'delivered' };
    case 'SpamComplaint':
      return { kind: 'complaint' };
    case 'HardBounce':
    case 'BadEmailAddress':
      return judgeBounce(Details, { kind: 'hard_bounce' });
    case 'SoftBounce':
    case 'DnsError':
      return judgeTransient(Details);
    case 'Transient':
      return ignored('delay');
    case 'AutoResponder':
      return ignored('auto_reply');
    case 'Blocked':
    case 'DMARCPolicy':
    case 'SpamNotification':
      return ignored('sender');
    default:
      return ignored('other');
  }
}
