import type { Schemas } from '../api/client.ts';
import { conditionsIn } from '../filters/fields.ts';
import type { Look } from '../layout/status.tsx';
import { counted } from '../wording/text.ts';

export type Email = Schemas['Email'];

export const EMAIL_LOOKS: Record<Email['status'], Look> = {
  draft: ['Draft', 'gray'],
  scheduled: ['Scheduled', 'yellow'],
  about_to_send: ['About to go out', 'indigo'],
  in_flight: ['Going out', 'indigo'],
  resending: ['Going out again', 'indigo'],
  paused: ['Paused', 'yellow'],
  cancelled: ['Cancelled', 'red'],
  sent: ['Sent', 'green'],
  transactional: ['Automated', 'indigo'],
  imported: ['Imported', 'gray'],
  deleted: ['Deleted', 'gray'],
};

export const AUDIENCES: Record<Email['email_type'], string> = {
  public: 'All subscribers',
  premium: 'Paying subscribers',
  free: 'Free subscribers',
  churned: 'Those who used to pay',
  private: 'All subscribers, and not on the web',
  archival: 'Nobody: publish it on the web only',
};

export const ARCHIVAL_MODES: Record<Email['archival_mode'], string> = {
  enabled: 'Anyone can read it',
  enabled_for_subscribers: 'Only subscribers can read it',
  enabled_for_paid_subscribers: 'Only paying subscribers can read it',
  archive_only: 'On the web only, and not emailed',
  disabled: 'Not on the web',
};

export function audienceOf({ email_type: type, filters }: Email): string {
  const conditions = conditionsIn(filters);
  return conditions > 0
    ? `${AUDIENCES[type]}, narrowed by ${counted(conditions, 'condition')}`
    : AUDIENCES[type];
}

export function titleOf({ subject }: { subject: string }): string {
  return subject || 'Untitled';
}

export function isGoingOut({ status }: Email): boolean {
  return status === 'about_to_send' || status === 'in_flight' || status === 'resending';
}

export function isUnsent({ status }: Email): boolean {
  return status === 'draft' || status === 'transactional';
}
