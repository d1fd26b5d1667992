import { Fieldset, TextInput } from '@mantine/core';
import { pick } from 'es-toolkit';
import type { ReactNode } from 'react';
import { api, byId, type Schemas } from '../api/client.ts';
import { EVERYONE, type FilterGroup } from '../filters/fields.ts';
import { FilterBuilder } from '../filters/filter-builder.tsx';
import { Form } from '../forms/form.tsx';

export function SegmentForm({
  segment,
  filters = EVERYONE,
}: {
  segment?: Schemas['Segment'];
  filters?: FilterGroup;
}): ReactNode {
  return (
    <Form
      initial={
        segment ? pick(segment, ['name', 'description', 'filters']) : { name: '', description: '', filters }
      }
      submit={(body) =>
        segment
          ? api.PATCH('/v1/segments/{id}', { ...byId(segment.id), body })
          : api.POST('/v1/segments', { body })
      }
      success="The segment is saved."
    >
      {(form) => (
        <>
          <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
          <TextInput label="Description" {...form.getInputProps('description')} />
          <Fieldset legend="Who is in it">
            <FilterBuilder {...form.getInputProps('filters')} />
          </Fieldset>
        </>
      )}
    </Form>
  );
}
