import type { OptionField } from '../forms/option-fields.tsx';
import type { ReaderAction } from './reader-action.ts';

const TAGS: OptionField[] = [{ name: 'tag_ids', label: 'Tags', kind: 'tags', isRequired: true }];

export const EDITING_ACTIONS: ReaderAction[] = [
  {
    type: 'apply_tags',
    label: 'Add tags',
    sentence: 'Add tags to {readers}',
    fields: TAGS,
    fixed: { action: 'add' },
  },
  {
    type: 'apply_tags',
    label: 'Remove tags',
    sentence: 'Remove tags from {readers}',
    fields: TAGS,
    fixed: { action: 'remove' },
  },
  {
    type: 'apply_metadata',
    label: 'Set custom fields',
    sentence: 'Set custom fields on {readers}',
    fields: [{ name: 'metadata', label: 'Fields', kind: 'pairs' }],
    fixed: { action: 'add' },
  },
  {
    type: 'apply_metadata',
    label: 'Remove custom fields',
    sentence: 'Remove custom fields from {readers}',
    fields: [{ name: 'metadata', label: 'Names of the fields', kind: 'words' }],
    fixed: { action: 'remove' },
  },
  {
    type: 'rename_metadata',
    label: 'Rename custom fields',
    sentence: 'Rename custom fields of {readers}',
    fields: [{ name: 'rename_mapping', label: 'Old names, each with its new name', kind: 'pairs' }],
  },
  {
    type: 'add_notes',
    label: 'Add a note',
    sentence: 'Add a note to {readers}',
    fields: [{ name: 'body', label: 'Note', kind: 'text', isRequired: true }],
  },
];
