import { Autocomplete } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { queries } from '../api/client.ts';

/** Suggests addresses as one is typed. */
export function SubscriberPicker({
  label,
  onChoose,
}: {
  label: string;
  onChoose: (address: string) => void;
}): ReactNode {
  const [text, setText] = useState('');
  const [search] = useDebouncedValue(text.trim(), 200);
  const { data } = queries.useQuery(
    'get',
    '/v1/subscribers',
    { params: { query: { email_address: search ? [search] : undefined, page_size: 8 } } },
    { placeholderData: keepPreviousData },
  );

  return (
    <Autocomplete
      aria-label={label}
      placeholder="Search by address"
      data={data?.results.map((row) => row.email_address) ?? []}
      value={text}
      onChange={setText}
      onOptionSubmit={onChoose}
    />
  );
}
