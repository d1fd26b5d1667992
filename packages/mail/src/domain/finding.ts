export interface Finding {
  check: 'spf' | 'dkim' | 'dmarc';
  /** `unknown` when DNS gave no answer, or there is nothing to compare with. */
  status: 'ok' | 'warning' | 'problem' | 'unknown';
  /** What is wrong and how to fix it, or that all is well. */
  message: string;
  /** The TXT record to publish. */
  record?: { name: string; value: string };
}

export type Outcome = Omit<Finding, 'check'>;

/** The TXT records at a name. None is an empty list. */
export type LookUp = (name: string) => Promise<string[]>;

/** The `tag=value` list of a DKIM or DMARC record. */
export function tagsOf(record: string): Map<string, string> {
  const tags = record.replaceAll(/\s/g, '').matchAll(/(?:^|;)(\w+)=([^;]*)/g);
  return new Map(Array.from(tags, ([, name = '', value = '']) => [name.toLowerCase(), value]));
}
