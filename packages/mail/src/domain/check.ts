import { domainToASCII } from 'node:url';
import { checkedDnsName, readDkimKey } from '../mime/dkim.ts';
import { checkDkim } from './dkim.ts';
import { checkDmarc } from './dmarc.ts';
import type { Finding, LookUp, Outcome } from './finding.ts';
import { checkSpf } from './spf.ts';

export interface SendingDomain {
  /** Of the From address. */
  domain: string;
  /** `key` is the private key. `domain` is the one that signs, if it is another. */
  dkim?: { selector: string; key: string; domain?: string } | undefined;
  /** What the mail provider asks for in SPF, such as `amazonses.com`. */
  spfInclude?: string | undefined;
}

/** As `resolveTxt` of `node:dns/promises`. */
export type ResolveTxt = (name: string) => Promise<string[][]>;

/** One finding each for SPF, DKIM and DMARC. Throws for a name or a key that is not one. */
export async function checkSendingDomain(sending: SendingDomain, resolveTxt: ResolveTxt): Promise<Finding[]> {
  const domain = checkedDnsName(domainToASCII(sending.domain), 'sending domain');
  const lookUp: LookUp = async (name) =>
    (await resolveTxt(name).catch(noneIfAbsent)).map((strings) => strings.join(''));
  const dkim = dkimCheckFor(domain, sending.dkim);

  return Promise.all([
    finding('spf', checkSpf(domain, sending.spfInclude, lookUp)),
    finding('dkim', dkim(lookUp)),
    finding('dmarc', checkDmarc(domain, lookUp)),
  ]);
}

function dkimCheckFor(domain: string, dkim: SendingDomain['dkim']): (lookUp: LookUp) => Promise<Outcome> {
  if (!dkim) {
    const message =
      'No DKIM key is set here. Set one, or make sure that your mail provider signs for this domain.';
    return async () => ({ status: 'unknown', message });
  }
  const signer = dkim.domain?.toLowerCase() ?? domain;
  if (!`.${domain}`.endsWith(`.${signer}`) && !signer.endsWith(`.${domain}`)) {
    const message = `Mail is signed for ${signer}, which DMARC does not count for ${domain}. Send from ${signer}, or sign for ${domain}.`;
    return async () => ({ status: 'warning', message });
  }
  const name = checkedDnsName(`${dkim.selector}._domainkey.${signer}`, 'DKIM selector');
  const key = readDkimKey(dkim.key);
  return (lookUp) => checkDkim(name, key, lookUp);
}

function noneIfAbsent(error: NodeJS.ErrnoException): string[][] {
  if (error.code === 'ENOTFOUND' || error.code === 'ENODATA') return [];
  throw error;
}

async function finding(check: Finding['check'], outcome: Promise<Outcome>): Promise<Finding> {
  try {
    return { check, ...(await outcome) };
  } catch (error) {
    const { code, message } = Object(error);
    return { check, status: 'unknown', message: `DNS did not answer (${code ?? message}). Try again later.` };
  }
}
