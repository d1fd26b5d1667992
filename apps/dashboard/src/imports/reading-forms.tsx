import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Choice } from '../forms/choice.tsx';
import { Form } from '../forms/form.tsx';
import { labelsOf } from '../layout/status.tsx';
import type { TableChoices } from './choices.ts';
import { ROW_LOOKS } from './wording.ts';

interface Props {
  choices: TableChoices;
  onChange: (changes: TableChoices) => void;
}

const DETECTED = { '': 'As detected' };
const DATE_ORDERS = { day_first: 'Day first', month_first: 'Month first' };
const ENCODINGS: Record<NonNullable<TableChoices['encoding']>, string> = {
  'utf-8': 'Unicode (UTF-8)',
  'utf-16le': 'Unicode (UTF-16 LE)',
  'utf-16be': 'Unicode (UTF-16 BE)',
  'windows-1252': 'Western European',
  macintosh: 'Western European (old Mac)',
  'windows-1250': 'Central European',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};

export function ReadingForm({
  choices: { state, date_order: dateOrder, encoding },
  onChange,
}: Props): ReactNode {
  const initial = { state: state ?? '', dateOrder: dateOrder ?? '', encoding: encoding ?? '' } as const;

  return (
    <Form
      initial={initial}
      submit={async ({ state, dateOrder, encoding }) =>
        onChange({
          state: state || undefined,
          date_order: dateOrder || undefined,
          encoding: encoding || undefined,
        })
      }
      action="Read it again"
    >
      {(form) => (
        <>
          <Choice
            label="Everyone in it is"
            description="Unless their row says something graver."
            options={{ ...DETECTED, ...labelsOf(ROW_LOOKS) }}
            {...form.getInputProps('state')}
          />
          <Choice
            label="Dates are written"
            options={{ ...DETECTED, ...DATE_ORDERS }}
            {...form.getInputProps('dateOrder')}
          />
          <Choice
            label="Alphabet"
            description="Change it if letters look wrong."
            options={{ ...DETECTED, ...ENCODINGS }}
            {...form.getInputProps('encoding')}
          />
        </>
      )}
    </Form>
  );
}

export function StateMeaningForm({ choices, onChange }: Props): ReactNode {
  return (
    <Form
      initial={{ word: '', meaning: 'unsubscribed' as const }}
      submit={async ({ word, meaning }) =>
        onChange({ status_values: { ...choices.status_values, [word]: meaning } })
      }
      action="Read it again"
    >
      {(form) => (
        <>
          <TextInput
            label="Where the file says"
            description="Leave it empty for a blank cell."
            data-autofocus
            {...form.getInputProps('word')}
          />
          <Choice
            label="The reader is"
            options={{ ...labelsOf(ROW_LOOKS), rejected: 'To be skipped' }}
            {...form.getInputProps('meaning')}
          />
        </>
      )}
    </Form>
  );
}
