import { modals } from '@mantine/modals';
import type { ReactNode } from 'react';
import { api, bodyOf, queries } from '../api/client.ts';
import { announce } from '../api/use-action.ts';
import { Consequence } from '../bulk-actions/consequence.tsx';
import type { ReaderAction } from '../bulk-actions/reader-action.ts';
import { Form } from '../forms/form.tsx';
import { OptionFields } from '../forms/option-fields.tsx';
import { counted } from '../wording/text.ts';

interface Props {
  verb: 'unsubscribe' | 'ban' | 'unban' | 'delete';
  action: ReaderAction;
  ids: string[];
  address?: string;
  onDone: () => void;
}

export function StaffActionForm({ verb, action, ids, address, onDone }: Props): ReactNode {
  const dryRun = queries.useQuery(
    'post',
    '/admin/api/subscribers/dry-run',
    { body: { ids } },
    { staleTime: 'static' },
  );

  function finish({ changed }: { changed: number }): void {
    announce(`${counted(changed, 'reader')} changed.`);
    modals.closeAll();
    onDone();
  }

  return (
    <Form
      initial={{}}
      submit={(options) =>
        bodyOf(api.POST('/admin/api/subscribers/actions', { body: { ...options, ids, action: verb } }))
      }
      onDone={finish}
      action={action.label}
      isDangerous={action.isDangerous}
      isBlocked={!dryRun.data}
    >
      {(form) => (
        <>
          <Consequence action={action} dryRun={dryRun} address={address} />
          {verb === 'delete' && (
            <OptionFields fields={action.fields} value={form.values} onChange={form.setValues} />
          )}
        </>
      )}
    </Form>
  );
}
