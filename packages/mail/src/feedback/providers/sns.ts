import { verify } from 'node:crypto';
import { z } from 'zod';
import { admit, demand, readJson, type Webhook } from '../webhook.ts';

export interface SnsOptions {
  /** Amazon signs for everyone's topics, so a signature alone proves nothing. */
  topicArn: string;
  /** Gets the PEM at an HTTPS URL of SNS in the topic's region. It should cache, and follow no redirect. */
  fetchCertificate: (url: string) => Promise<string>;
}

const Envelope = z.object({
  Type: z.enum(['Notification', 'SubscriptionConfirmation', 'UnsubscribeConfirmation']),
  MessageId: z.string(),
  TopicArn: z.string(),
  Message: z.string(),
  Timestamp: z.string(),
  Subject: z.string().nullish(),
  SubscribeURL: z.string().optional(),
  Token: z.string().optional(),
  SignatureVersion: z.enum(['1', '2']).default('1'),
  Signature: z.string(),
  SigningCertURL: z.string(),
});
type Envelope = z.infer<typeof Envelope>;

const SIGNED_IN_NOTIFICATION = ['Message', 'MessageId', 'Subject', 'Timestamp', 'TopicArn', 'Type'] as const;
const SIGNED_IN_CONFIRMATION = [
  'Message',
  'MessageId',
  'SubscribeURL',
  'Timestamp',
  'Token',
  'TopicArn',
  'Type',
] as const;

export async function openSnsEnvelope(
  webhook: Webhook,
  { topicArn, fetchCertificate }: SnsOptions,
): Promise<Envelope> {
  admit(webhook, topicArn);
  const envelope = readJson(webhook.rawBody, Envelope);
  const { TopicArn, SigningCertURL, SubscribeURL } = envelope;
  const origin = originOf(topicArn);

  demand(TopicArn === topicArn, 'The message is from another SNS topic.');
  demand(
    SigningCertURL.startsWith(origin) && /^[\w-]+\.pem$/.test(SigningCertURL.slice(origin.length)),
    `The certificate is not at ${origin}.`,
  );
  demand(SubscribeURL?.startsWith(origin) ?? true, `The confirmation is not at ${origin}.`);
  demand(isSigned(envelope, await fetchCertificate(SigningCertURL)), 'The SNS signature does not match.');
  return envelope;
}

/** A pattern for any region would also match S3 buckets, which anyone can name. */
function originOf(topicArn: string): string {
  const [, partition, , region] = topicArn.split(':');
  return `https://sns.${region}.amazonaws.com${partition === 'aws-cn' ? '.cn' : ''}/`;
}

function isSigned(envelope: Envelope, certificate: string): boolean {
  const names = envelope.Type === 'Notification' ? SIGNED_IN_NOTIFICATION : SIGNED_IN_CONFIRMATION;
  const text = names
    .map((name) => (typeof envelope[name] === 'string' ? `${name}\n${envelope[name]}\n` : ''))
    .join('');
  const algorithm = envelope.SignatureVersion === '1' ? 'sha1' : 'sha256';
  try {
    return verify(algorithm, Buffer.from(text), certificate, Buffer.from(envelope.Signature, 'base64'));
  } catch {
    return false;
  }
}
