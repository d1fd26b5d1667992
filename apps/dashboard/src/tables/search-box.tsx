import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { SearchIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export function SearchBox({
  label,
  initial = '',
  onSearch,
}: {
  label: string;
  initial?: string;
  onSearch: (text: string) => void;
}): ReactNode {
  const search = useDebouncedCallback(onSearch, 250);

  return (
    <TextInput
      type="search"
      flex="1 1 12rem"
      aria-label={label}
      placeholder={label}
      leftSection={<SearchIcon size={15} />}
      defaultValue={initial}
      onChange={(event) => search(event.target.value.trim())}
    />
  );
}
