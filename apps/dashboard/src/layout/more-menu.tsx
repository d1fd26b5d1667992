import { ActionIcon, Button, Menu } from '@mantine/core';
import { ChevronDownIcon, EllipsisIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export interface MenuEntry {
  label: string;
  onClick: () => void;
  isDangerous?: boolean;
}

/** With a `label` it is a button that says so, and otherwise three dots that are about `subject`. */
export function MoreMenu({
  label,
  subject,
  entries,
}: {
  label?: string;
  subject?: string;
  entries: (MenuEntry | false)[];
}): ReactNode {
  return (
    <Menu>
      <Menu.Target>
        {label ? (
          <Button variant="default" rightSection={<ChevronDownIcon size={15} />}>
            {label}
          </Button>
        ) : (
          <ActionIcon variant="subtle" color="gray" aria-label={`Actions for ${subject}`}>
            <EllipsisIcon size={17} />
          </ActionIcon>
        )}
      </Menu.Target>
      <Menu.Dropdown>
        {entries
          .filter((entry) => entry !== false)
          .map(({ label, onClick, isDangerous }) => (
            <Menu.Item
              key={label}
              onClick={onClick}
              c={isDangerous ? 'var(--mantine-color-error)' : undefined}
            >
              {label}
            </Menu.Item>
          ))}
      </Menu.Dropdown>
    </Menu>
  );
}
