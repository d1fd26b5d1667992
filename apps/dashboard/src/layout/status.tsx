import { Badge } from '@mantine/core';
import { mapValues } from 'es-toolkit';
import type { ReactNode } from 'react';
import { inWords } from '../wording/text.ts';

/** How a state is shown: in plain words, and in one of few colours. */
export type Look = readonly [label: string, color: 'gray' | 'green' | 'indigo' | 'yellow' | 'red'];

export function Status({ looks, of }: { looks: Partial<Record<string, Look>>; of: string }): ReactNode {
  const [label, color] = looks[of] ?? [inWords(of), 'gray'];
  return <Badge color={color}>{label}</Badge>;
}

export function labelsOf(looks: Record<string, Look>): Record<string, string> {
  return mapValues(looks, ([label]) => label);
}
