/** A status to answer with, a dropped connection, or something to wait for before answering as usual. */
export type Cue = number | 'hang up' | 'hang up after' | (() => Promise<unknown>);

export type Outage = number | 'hang up';

export interface Faults {
  cues: Cue[];
  outage: Outage | undefined;
  rateLimit: { perSecond: number; second?: number; used: number } | undefined;
}

export function noFaults(): Faults {
  return { cues: [], outage: undefined, rateLimit: undefined };
}

export function nextFault(faults: Faults, second: number): Cue | undefined {
  return faults.outage ?? faults.cues.shift() ?? (isOverLimit(faults, second) ? 429 : undefined);
}

function isOverLimit({ rateLimit }: Faults, second: number): boolean {
  if (!rateLimit) return false;
  rateLimit.used = rateLimit.second === second ? rateLimit.used + 1 : 1;
  rateLimit.second = second;
  return rateLimit.used > rateLimit.perSecond;
}
