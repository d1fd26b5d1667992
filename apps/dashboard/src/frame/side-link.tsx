import { NavLink } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';

interface Props {
  to: string;
  label: string;
  icon: LucideIcon;
  /** Further paths that belong to it. */
  also?: string[];
}

export function SideLink({ to, label, icon: Icon, also = [] }: Props): ReactNode {
  const { pathname } = useLocation();
  const isHome = to.lastIndexOf('/') === 0;
  const isHere = isHome ? pathname === to : [to, ...also].some((path) => pathname.startsWith(path));

  return (
    <NavLink
      component={Link}
      to={to}
      label={label}
      leftSection={<Icon size={17} />}
      active={isHere}
      aria-current={isHere ? 'page' : undefined}
    />
  );
}
