import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props<Value extends string> {
  label: string;
  /** Shows the label only to a screen reader. */
  isInline?: boolean;
  description?: string;
  options: Partial<Record<Value, string>>;
  value?: Value;
  onChange: (value: Value) => void;
  error?: ReactNode;
}

/** One of a few values, each with its label. */
export function Choice<Value extends string>({
  label,
  isInline,
  options,
  onChange,
  value,
  description,
  error,
}: Props<Value>): ReactNode {
  const isOption = (given: string): given is Value => given in options;

  return (
    <NativeSelect
      {...(isInline ? { 'aria-label': label } : { label })}
      description={description}
      error={error}
      value={value}
      data={entriesOf(options)}
      onChange={({ target }) => isOption(target.value) && onChange(target.value)}
    />
  );
}

export function entriesOf(options: Partial<Record<string, string>>): { value: string; label: string }[] {
  return Object.entries(options).map(([value, label = value]) => ({ value, label }));
}
