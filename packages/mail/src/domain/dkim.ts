import { createPublicKey, type KeyObject } from 'node:crypto';
import { type LookUp, type Outcome, tagsOf } from './finding.ts';

const RECOMMENDED_BITS = 2048;

export async function checkDkim(name: string, privateKey: KeyObject, lookUp: LookUp): Promise<Outcome> {
  const publicKey = createPublicKey(privateKey);
  const [spki, pkcs1] = (['spki', 'pkcs1'] as const).map((type) =>
    publicKey.export({ type, format: 'der' }).toString('base64'),
  );
  const record = { name, value: `v=DKIM1; k=rsa; p=${spki}` };
  const problem = (message: string): Outcome => ({ status: 'problem', message, record });

  const [tags, ...others] = (await lookUp(name)).map(tagsOf).filter((one) => one.has('p'));
  if (!tags) return problem('There is no DKIM record for this selector. Publish the public key.');
  if (others.length > 0) {
    return problem('There are several DKIM records for this selector. Keep only this one.');
  }
  if (![spki, pkcs1].includes(tags.get('p'))) {
    return problem('The DKIM record does not hold the key that signs your mail. Replace it.');
  }
  if (tags.get('t')?.split(':').includes('y')) {
    return {
      status: 'warning',
      message: 'The DKIM record is in test mode, so receivers ignore it. Remove t=y.',
      record,
    };
  }
  if ((publicKey.asymmetricKeyDetails?.modulusLength ?? 0) < RECOMMENDED_BITS) {
    return {
      status: 'warning',
      message: `The DKIM key is short. Make a new one of ${RECOMMENDED_BITS} bits.`,
    };
  }
  return { status: 'ok', message: 'The DKIM record holds the key that signs your mail.' };
}
