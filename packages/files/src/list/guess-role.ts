import { fold } from '../text/tidy.ts';
import { readDate } from '../values/date.ts';
import { stateNamed } from '../values/state.ts';
import { isNothing, readYesNo } from '../values/yes-no.ts';
import type { SampledColumn } from './address-column.ts';
import { OPT_OUT, roleOfHeader } from './header-roles.ts';
import type { Platform } from './platforms.ts';
import type { Role } from './role.ts';

// These also mean a province or a country.
const PLACE_OR_STATUS = new Set(['state', 'etat', 'estado', 'stato']);
// "Cancelled" under one of these ends a payment, not the newsletter.
const OTHER_BUSINESS = /pay|paid|bill|stripe|order|plan|tier|sms|phone/;
const ABOUT_CONSENT =
  /subscribed|newsletter$|mailinglist|(mail|marketing|gdpr)(consent|optin|permission|enabled|allowed|ok)|(receives?|wants?|send|allow|accepts?)(e?mail|newsletter|marketing|updates)/;
const NEGATION = /^(not?|never|don.?t|do.not|keine?n?)[\s_-]/i;

/** The role of any column but the one with the addresses. */
export function guessRole(column: SampledColumn, platform: Platform): Role {
  const header = fold(column.header);
  const values = column.values.filter((value) => !isNothing(value));
  const own = platform.roles && Object.hasOwn(platform.roles, header) ? platform.roles[header] : undefined;
  if (own) return own === 'address' ? 'metadata' : own;

  const named = roleOfHeader(column.header);
  if (named && named !== 'address' && (named !== 'complimentary' || !holdsStatuses(values))) {
    return platform.name === 'placket' ? named : confirm(named, header, values);
  }
  if (platform.name !== 'plain' || OTHER_BUSINESS.test(header)) return 'metadata';
  if (holdsStatuses(values)) return 'status';
  if (ABOUT_CONSENT.test(header) && most(values, (value) => readYesNo(value) !== undefined)) {
    return NEGATION.test(column.header) ? 'unsubscribed' : 'subscribed';
  }
  return header === '' && most(values, isWrittenDate) ? 'created_at' : 'metadata';
}

/** Checks a header's promise against the values below it. */
function confirm(role: Role, header: string, values: string[]): Role {
  if (PLACE_OR_STATUS.has(header)) return values.some(stateNamed) ? 'status' : 'metadata';
  if (values.length === 0) return role;
  if (role === 'subscribed' && values.every(isDate)) return 'created_at';
  if (role === 'created_at' && !values.some(isDate)) return 'metadata';
  if (role === 'metadata_json' && !values.some((value) => value.startsWith('{'))) return 'metadata';
  return role;
}

function holdsStatuses(values: string[]): boolean {
  // "Regular" and "premium" alone may as well be sizes or plans.
  const isTelling = (value: string): boolean =>
    /^(subscribed|active|bounced)$/i.test(value) || OPT_OUT.test(fold(value));
  return most(values, (value) => stateNamed(value) !== undefined) && values.some(isTelling);
}

function isDate(value: string): boolean {
  return readDate(value, 'day_first') !== undefined;
}

/** Under no header, a bare number is more likely a postcode than a date. */
function isWrittenDate(value: string): boolean {
  return !/^[\d.,]+$/.test(value.replace(/\..*\./, '/')) && isDate(value);
}

function most(values: string[], test: (value: string) => boolean): boolean {
  return values.filter(test).length * 2 > values.length;
}
