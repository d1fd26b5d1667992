import { type LookUp, type Outcome, tagsOf } from './finding.ts';

const MAX_PARENTS = 5;

export async function checkDmarc(domain: string, lookUp: LookUp): Promise<Outcome> {
  const problem = (message: string, at: string): Outcome => ({
    status: 'problem',
    message,
    record: { name: `_dmarc.${at}`, value: 'v=DMARC1; p=none' },
  });

  for (const name of [domain, ...parentsOf(domain)]) {
    const [record, ...others] = (await lookUp(`_dmarc.${name}`)).filter((one) =>
      /^v\s*=\s*DMARC1\s*(;|$)/.test(one),
    );
    if (!record) continue;
    if (others.length > 0) {
      return problem('There are several DMARC records, so receivers use none. Keep one.', name);
    }

    const tags = tagsOf(record.toLowerCase());
    const policy = (name !== domain && tags.get('sp')) || tags.get('p') || '';
    if (!['none', 'quarantine', 'reject'].includes(policy)) {
      return problem('The DMARC record has no valid policy. Set p to none, quarantine or reject.', name);
    }
    return { status: 'ok', message: `The DMARC record of ${name} sets the policy "${policy}".` };
  }
  return problem('There is no DMARC record, which large mailbox providers require. Publish one.', domain);
}

/** Nearest first, without the top-level domain. */
function parentsOf(domain: string): string[] {
  const labels = domain.split('.');
  return labels
    .map((_, index) => labels.slice(index).join('.'))
    .slice(1, -1)
    .slice(-MAX_PARENTS);
}
