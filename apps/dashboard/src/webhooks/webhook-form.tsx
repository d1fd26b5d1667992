import { MultiSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, byId, type Schemas } from '../api/client.ts';
import { EVENT_LABELS, isEventType } from '../events/event-types.ts';
import { Choice, entriesOf } from '../forms/choice.tsx';
import { Form } from '../forms/form.tsx';
import { labelsOf } from '../layout/status.tsx';
import { WEBHOOK_LOOKS } from './wording.ts';

export function WebhookForm({ webhook }: { webhook?: Schemas['Webhook'] }): ReactNode {
  const initial = {
    url: webhook?.url ?? '',
    description: webhook?.description ?? '',
    event_types: webhook?.event_types.filter(isEventType) ?? [],
    signing_key: webhook?.signing_key ?? '',
    status: webhook?.status ?? 'enabled',
  };

  return (
    <Form
      initial={initial}
      submit={(body) =>
        webhook
          ? api.PATCH('/v1/webhooks/{id}', { ...byId(webhook.id), body })
          : api.POST('/v1/webhooks', { body })
      }
    >
      {(form) => (
        <>
          <TextInput
            type="url"
            label="Web address"
            placeholder="https://"
            required
            data-autofocus
            {...form.getInputProps('url')}
          />
          <TextInput label="Description" {...form.getInputProps('description')} />
          <MultiSelect
            label="Events"
            searchable
            data={entriesOf(EVENT_LABELS)}
            {...form.getInputProps('event_types')}
          />
          <TextInput
            label="Signing key"
            description="With one, the receiver can check that a request came from here."
            autoComplete="off"
            {...form.getInputProps('signing_key')}
          />
          <Choice label="State" options={labelsOf(WEBHOOK_LOOKS)} {...form.getInputProps('status')} />
        </>
      )}
    </Form>
  );
}
