import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client.ts';
import { type Loadable, Loaded } from '../layout/loaded.tsx';
import { Hint } from '../layout/section.tsx';
import { counted } from '../wording/text.ts';
import type { ReaderAction } from './reader-action.ts';

interface Props {
  action: Pick<ReaderAction, 'sentence' | 'billing' | 'note'>;
  dryRun: Loadable<Schemas['BulkActionDryRun']>;
  address?: string;
}

/** "Ban 7 readers; 2 paid subscriptions will be cancelled." */
export function Consequence({ action: { sentence, billing, note }, dryRun, address }: Props): ReactNode {
  return (
    <Loaded query={dryRun}>
      {({ count, paying }) => (
        <div>
          <Text fw={600}>
            {sentence.replace('{readers}', () => address ?? counted(count, 'reader'))}
            {billing && paying > 0 && `; ${counted(paying, 'paid subscription')} ${billing}`}.
          </Text>
          {note && <Hint>{note}</Hint>}
        </div>
      )}
    </Loaded>
  );
}
