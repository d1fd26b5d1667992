import { fold } from '../text/tidy.ts';
import type { State } from '../values/state.ts';
import { OPT_OUT } from './header-roles.ts';
import type { Column } from './plan.ts';
import type { PlatformName } from './platforms.ts';
import { isConsentRole } from './role.ts';

export interface TableState {
  state: State;
  /** The name or title that says so. */
  label?: string;
  /** As in "list without unsubscribed.csv". */
  isDoubtful: boolean;
}

const SUBSCRIBED: TableState = { state: 'subscribed', isDoubtful: false };

// Their rows give each reader's state, while their file names carry the newsletter's, which can be anything.
const STATE_IN_ROWS = new Set<PlatformName>(['placket', 'buttondown', 'substack', 'ghost', 'beehiiv', 'kit']);

const SIGNS: [RegExp, State][] = [
  [/^banned$/, 'banned'],
  [/^complain(ed|ts?)$|^spam$/, 'complained'],
  [/^(blocked|bl[oa]cklist(ed)?|sperrliste)$/, 'blocked'],
  [/^(bounce[ds]?|undeliverable|unzustellbar)$/, 'bounced'],
  [OPT_OUT, 'unsubscribed'],
  [/^(suppress(ed|ions?)|bajas?)$/, 'unsubscribed'],
  [/^(unconfirmed|unactivated|nonsubscribed)$/, 'unconfirmed'],
];

// Outside Mailchimp, a list may be "cleaned" of its dead addresses or "archived" for safety.
const VAGUE_SIGNS: [RegExp, State][] = [
  [/^cleaned$/, 'bounced'],
  [/^(archived|cancell?ed|inactive|deleted|removed|junk)$/, 'unsubscribed'],
];

const QUALIFIER =
  /^(no|not|non|without|with|minus|excl\w*|incl\w*|except|removed|and|subscribed|active|link|ohne|mit|und|sans|avec|sin|con|sem|senza|zonder)$/;
const FILLER =
  /^(.?|all|hard|spam|lists?|export|e?mails?|address(es)?|contacts|subscribers|members|readers|users|csv|tsv|txt|json|xlsx|zip)$/;

/** `labels` are the names of the file, folder and sheet, and any title above the header. */
export function stateOfTable(labels: string[], platform: PlatformName, columns: Column[]): TableState {
  if (STATE_IN_ROWS.has(platform) && columns.some(({ role }) => isConsentRole(role))) return SUBSCRIBED;
  const found = labels.map((label) => stateOfLabel(label, platform)).filter((one) => one !== undefined);
  return found.find(({ isDoubtful }) => !isDoubtful) ?? found[0] ?? SUBSCRIBED;
}

function stateOfLabel(label: string, platform: PlatformName): TableState | undefined {
  const words = wordsOf(label);
  for (const [sign, state] of [...SIGNS, ...VAGUE_SIGNS]) {
    const at = words.findIndex((word) => word.search(sign) === 0);
    if (at === -1) continue;

    const others = words.toSpliced(at, 1);
    const isVague = VAGUE_SIGNS.some(([vague]) => vague === sign);
    const standsAlone = !isVague && others.every((word) => FILLER.test(word));
    const isClear = sign === OPT_OUT || standsAlone || (platform === 'mailchimp' && at === 0);
    return { state, label, isDoubtful: !isClear || others.some((word) => QUALIFIER.test(word)) };
  }
  return undefined;
}

function wordsOf(label: string): string[] {
  return label
    .replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .replaceAll(/opt(ed)?.out|do.not.(e?mail|contact|send)|(non|un).subscribed/gi, fold)
    .split(/[^\p{L}\p{M}]+/u)
    .map(fold);
}
