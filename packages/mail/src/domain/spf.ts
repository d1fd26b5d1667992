import type { LookUp, Outcome } from './finding.ts';

/** Beyond this, receivers treat the record as broken (RFC 7208). */
const MAX_LOOKUPS = 10;

const ALL = /^[+?~-]?all$/;
const TERM = /^[+?~-]?(all$|(include|exists|ip4|ip6):.|(a|mx|ptr)($|[:/]))|^[a-z][\w.-]*=/;
const COSTS_A_LOOKUP = /^[+?~-]?(include:|exists:|redirect=|(a|mx|ptr)($|[:/]))/;

/** `include` is the name that the mail provider asks its customers to include. */
export async function checkSpf(
  domain: string,
  include: string | undefined,
  lookUp: LookUp,
): Promise<Outcome> {
  const records = await spfRecords(domain, lookUp);
  const terms = [...new Set(records.flatMap(termsOf))];
  const wanted = `include:${include ?? '<your mail provider>'}`.toLowerCase();
  const kept = terms.filter((term) => TERM.test(term) && !ALL.test(term));
  const senders = include || kept.length === 0 ? new Set([...kept, wanted]) : kept;
  const ending = kept.some((term) => term.startsWith('redirect='))
    ? []
    : [terms.includes('-all') ? '-all' : '~all'];
  const record = { name: domain, value: ['v=spf1', ...senders, ...ending].join(' ') };
  const problem = (message: string): Outcome => ({ status: 'problem', message, record });

  const unreadable = terms.find((term) => !TERM.test(term));
  if (records.length === 0) {
    return problem('There is no SPF record. Publish one that names your mail provider.');
  }
  if (records.length > 1) {
    return problem('There are several SPF records, so receivers accept none. Merge them into one.');
  }
  if (unreadable) {
    return problem(`Receivers cannot read "${unreadable}" in the SPF record. Correct or remove it.`);
  }
  if (terms.includes('all') || terms.includes('+all')) {
    return problem('The SPF record lets anyone send as you. End it with ~all.');
  }
  if (kept.length === 0) return problem('The SPF record allows no server to send. Add your mail provider.');

  const reached: string[] = [];
  const fault = await follow(terms, reached, lookUp);
  if (fault) return { status: 'problem', message: fault };
  if (include && !reached.includes(wanted)) {
    return problem(`The SPF record does not name your mail provider. Add ${wanted}.`);
  }
  if (ending.length > 0 && !terms.some((term) => /^[~-]all$/.test(term))) {
    return {
      status: 'warning',
      message: 'The SPF record says nothing of other senders. End it with ~all.',
      record,
    };
  }
  return { status: 'ok', message: 'The SPF record is valid.' };
}

async function follow(terms: string[], reached: string[], lookUp: LookUp): Promise<string | undefined> {
  for (const term of terms.filter((one) => COSTS_A_LOOKUP.test(one))) {
    if (reached.push(term.replace(/^\+/, '')) > MAX_LOOKUPS) {
      return `The SPF record takes over ${MAX_LOOKUPS} DNS lookups, so receivers reject it. Remove services that you no longer use.`;
    }
    // A name with a macro in it depends on the message.
    const target = /(?:include:|redirect=)([^%]+)$/.exec(term)?.[1];
    if (!target) continue;

    const [record] = await spfRecords(target, lookUp);
    if (!record) return `The SPF record refers to ${target}, which has none. Correct or remove it.`;
    const fault = await follow(termsOf(record), reached, lookUp);
    if (fault) return fault;
  }
  return undefined;
}

async function spfRecords(name: string, lookUp: LookUp): Promise<string[]> {
  return (await lookUp(name)).filter((record) => /^v=spf1( |$)/i.test(record));
}

function termsOf(record: string): string[] {
  return record.toLowerCase().trim().split(/\s+/).slice(1);
}
