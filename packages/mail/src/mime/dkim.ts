import { createPrivateKey, hash, type KeyObject } from 'node:crypto';
import sign from 'nodemailer/lib/dkim/sign';
import type { Header } from './headers.ts';

export interface DkimOptions {
  domain: string;
  selector: string;
  /** A private RSA key, as PEM. */
  key: string;
}

/** Returns the signature's header line. The body must be in relaxed form already. */
export type Signer = (headers: Header[], body: Buffer) => string;

const MIN_KEY_BITS = 1024;
const DNS_NAME = /^(?=.{1,253}$)[\w-]{1,63}(\.[\w-]{1,63})*$/;

/** Not the providers' headers, which they remove on the way. */
const SIGNED =
  'From:To:Reply-To:Subject:Date:Message-ID:MIME-Version:Content-Type:Content-Transfer-Encoding:' +
  'List-Id:List-Unsubscribe:List-Unsubscribe-Post';

/** nodemailer's own signing parses every message again, and sends it unsigned when the key is bad. */
export function createSigner({ domain, selector, key }: DkimOptions): Signer {
  const options = {
    domainName: checkedDnsName(domain, 'DKIM domain'),
    keySelector: checkedDnsName(selector, 'DKIM selector'),
    privateKey: readDkimKey(key),
    headerFieldNames: SIGNED,
  };

  return (headers, body) => {
    const lines = headers.map(([name, value]) => ({
      key: name.toLowerCase(),
      line: Buffer.from(`${name}: ${value}`).toString('latin1'),
    }));
    const signature = sign(lines, 'sha256', hash('sha256', withoutFinalBlankLines(body), 'base64'), options);
    if (!signature) throw new Error('The message could not be signed with the DKIM key.');
    return `${signature}\r\n`;
  };
}

export function readDkimKey(pem: string): KeyObject {
  let key: KeyObject;
  try {
    key = createPrivateKey(pem);
  } catch (cause) {
    throw new Error('The DKIM key is not a private key in PEM form without a passphrase.', { cause });
  }
  if (key.asymmetricKeyType !== 'rsa' || (key.asymmetricKeyDetails?.modulusLength ?? 0) < MIN_KEY_BITS) {
    throw new Error(`The DKIM key must be RSA with at least ${MIN_KEY_BITS} bits.`);
  }
  return key;
}

export function checkedDnsName(name: string, role: string): string {
  if (!DNS_NAME.test(name)) throw new Error(`The ${role} must be a DNS name in ASCII.`);
  return name;
}

function withoutFinalBlankLines(body: Buffer): Buffer {
  let end = body.length;
  while (end > 0 && body[end - 1] === 0x0a) end -= 2;
  return body.subarray(0, end > 0 ? end + 2 : 0);
}
