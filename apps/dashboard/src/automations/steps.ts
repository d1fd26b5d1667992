import type { Schemas } from '../api/client.ts';
import type { OptionField } from '../forms/option-fields.tsx';
import { inWords } from '../wording/text.ts';

export type Step = Schemas['Action'];

const TAGS: OptionField[] = [{ name: 'tags', label: 'Tags', kind: 'tags', isRequired: true }];

export const STEP_KINDS: Record<string, { label: string; fields?: OptionField[] }> = {
  send_email: {
    label: 'Send them an email',
    fields: [{ name: 'email_id', label: 'Email', kind: 'email', isRequired: true }],
  },
  add_tags: { label: 'Add tags', fields: TAGS },
  remove_tags: { label: 'Remove tags', fields: TAGS },
  add_metadata: {
    label: 'Set custom fields',
    fields: [{ name: 'metadata', label: 'Fields', kind: 'pairs' }],
  },
  remove_metadata: {
    label: 'Remove custom fields',
    fields: [{ name: 'keys', label: 'Names of the fields', kind: 'words' }],
  },
  send_confirmation_reminder: { label: 'Remind them to confirm' },
  gift_premium_subscription: {
    label: 'Give a paid subscription',
    fields: [
      { name: 'days', label: 'For how many days (leave empty for good)', kind: 'number' },
      { name: 'message', label: 'Message', kind: 'text' },
    ],
  },
  ungift_premium_subscription: { label: 'End their gift' },
  unsubscribe_subscriber: {
    label: 'Unsubscribe them, and stop renewing their billing',
    fields: [{ name: 'reason', label: 'Reason', kind: 'line' }],
  },
  ban_subscriber: { label: 'Ban them, and cancel their billing' },
  delete_subscriber: {
    label: 'Delete them, and cancel their billing',
    fields: [{ name: 'hard', label: 'Erase their personal data at once', kind: 'switch' }],
  },
  send_notification: {
    label: 'Notify me by email',
    fields: [
      { name: 'subject', label: 'Subject', kind: 'line', isRequired: true },
      { name: 'body', label: 'Message', kind: 'text', isRequired: true },
      { name: 'recipient', label: 'To (leave empty for the owner)', kind: 'line' },
    ],
  },
  send_post_request: {
    label: 'Call a web address',
    fields: [
      { name: 'url', label: 'Web address', kind: 'line', isRequired: true },
      { name: 'signing_key', label: 'Signing key', kind: 'line' },
    ],
  },
};

export const NEW_STEP: Step = { type: 'send_email', metadata: {}, timing: { time: 'immediate' } };

export function stepsInWords(steps: Step[]): string {
  return steps.map(({ type }) => STEP_KINDS[type]?.label ?? inWords(type)).join(', ');
}

/** The API has three ways to name a step's tags, and the form edits one. */
export function editable(step: Step): Step {
  const { tags, tag_ids: ids, tag_id: id, ...rest } = step.metadata;
  const all = [tags, ids, id].flat().filter(Boolean);
  return all.length > 0 ? { ...step, metadata: { ...rest, tags: all } } : step;
}
