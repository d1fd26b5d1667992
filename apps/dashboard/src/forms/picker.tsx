import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';

export interface PickerProps {
  label?: string;
  'aria-label'?: string;
  description?: string;
  required?: boolean;
  value: string;
  onChange: (value: string) => void;
}

/** One of the newsletter's own things. It starts with none chosen. */
export function Picker({
  options,
  onChange,
  ...input
}: PickerProps & { options: { value: string; label: string }[] }): ReactNode {
  const isListed = !input.value || options.some(({ value }) => value === input.value);
  const data = [
    { value: '', label: 'Choose…' },
    ...options,
    ...(isListed ? [] : [{ value: input.value, label: 'One that is not listed here' }]),
  ];

  return <NativeSelect {...input} data={data} onChange={({ target }) => onChange(target.value)} />;
}
