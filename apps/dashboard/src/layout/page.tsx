import { Anchor, Button, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import type { PageTab } from '../frame/tabs.ts';

interface Props {
  title: string;
  about?: ReactNode;
  back?: PageTab;
  tabs?: PageTab[];
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, about, back, tabs, actions, children }: Props): ReactNode {
  useDocumentTitle(`${title} · Placket`);

  return (
    <Stack gap="lg">
      <Group justify="space-between" align="flex-end">
        <Stack gap={4} maw="100%">
          {back && (
            <Anchor component={Link} to={back.to} fz="sm" c="dimmed" w="fit-content">
              ← {back.label}
            </Anchor>
          )}
          <Title>{title}</Title>
          {about && (
            <Text c="dimmed" size="sm" component="div">
              {about}
            </Text>
          )}
        </Stack>
        <Group gap="xs" mih={{ sm: 36 }}>
          {actions}
        </Group>
      </Group>
      {tabs && <PageTabs tabs={tabs} />}
      {children}
    </Stack>
  );
}

function PageTabs({ tabs }: { tabs: PageTab[] }): ReactNode {
  const { pathname } = useLocation();

  return (
    <Group component="nav" aria-label="Section" gap={4}>
      {tabs.map(({ to, label }) => (
        <Button
          key={to}
          component={Link}
          to={to}
          size="compact-sm"
          h={30}
          px="sm"
          fw={500}
          {...(to === pathname
            ? { variant: 'light', 'aria-current': 'page' }
            : { variant: 'subtle', color: 'gray', c: 'dimmed' })}
        >
          {label}
        </Button>
      ))}
    </Group>
  );
}
