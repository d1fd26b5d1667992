import { Checkbox, NumberInput, TagsInput, Textarea, TextInput } from '@mantine/core';
import { isPlainObject, omit } from 'es-toolkit';
import type { ReactNode } from 'react';
import { EmailPicker } from '../emails/email-picker.tsx';
import { PricePicker } from '../prices/price-picker.tsx';
import { TagPicker } from '../tags/tag-inputs.tsx';
import { asText } from '../wording/text.ts';
import { PairsInput } from './pairs-input.tsx';

export type Options = Record<string, unknown>;

/** One thing to ask for, in a bulk action or in a step of an automation. */
export interface OptionField {
  name: string;
  label: string;
  kind: 'line' | 'text' | 'date' | 'number' | 'switch' | 'tags' | 'words' | 'pairs' | 'email' | 'price';
  isRequired?: boolean;
}

export function OptionFields({
  fields = [],
  value,
  onChange,
}: {
  fields?: OptionField[];
  value: Options;
  onChange: (value: Options) => void;
}): ReactNode {
  return fields.map((field) => (
    <OptionInput
      key={field.name}
      field={field}
      value={value[field.name]}
      onChange={(next) =>
        onChange(next === '' ? omit(value, [field.name]) : { ...value, [field.name]: next })
      }
    />
  ));
}

function OptionInput({
  field,
  value,
  onChange,
}: {
  field: OptionField;
  value: unknown;
  onChange: (value: unknown) => void;
}): ReactNode {
  const { label, kind, isRequired: required } = field;
  const one = { label, required, value: asText(value) };
  const many = { label, value: Array.isArray(value) ? value.map(String) : [], onChange };

  switch (kind) {
    case 'line':
    case 'date':
      return (
        <TextInput
          {...one}
          type={kind === 'date' ? 'date' : 'text'}
          onChange={({ target }) => onChange(target.value)}
        />
      );
    case 'text':
      return <Textarea {...one} onChange={({ target }) => onChange(target.value)} />;
    case 'number':
      return <NumberInput {...one} min={1} allowDecimal={false} hideControls onChange={onChange} />;
    case 'switch':
      return (
        <Checkbox
          label={label}
          checked={value === true}
          onChange={({ target }) => onChange(target.checked)}
        />
      );
    case 'tags':
      return <TagPicker {...many} required={required} />;
    case 'words':
      return <TagsInput {...many} />;
    case 'pairs':
      return <PairsInput label={label} value={isPlainObject(value) ? value : {}} onChange={onChange} />;
    case 'email':
      return <EmailPicker {...one} onChange={onChange} />;
    case 'price':
      return <PricePicker {...one} onChange={onChange} />;
  }
}
