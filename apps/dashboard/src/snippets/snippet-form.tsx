import { Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, byId, type Schemas } from '../api/client.ts';
import { Form } from '../forms/form.tsx';

export function snippetTag(identifier: string): string {
  return `<buttondown-snippet name="${identifier}"></buttondown-snippet>`;
}

export function SnippetForm({ snippet }: { snippet?: Schemas['Snippet'] }): ReactNode {
  return (
    <Form
      initial={{
        name: snippet?.name ?? '',
        identifier: snippet?.identifier ?? '',
        content: snippet?.content ?? '',
      }}
      submit={(body) =>
        snippet
          ? api.PATCH('/v1/snippets/{id}', { ...byId(snippet.id), body })
          : api.POST('/v1/snippets', { body })
      }
      area="email"
    >
      {(form) => (
        <>
          <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
          <TextInput
            label="Identifier"
            description="Emails refer to it by this, such as sign-off."
            required
            {...form.getInputProps('identifier')}
          />
          <Textarea
            label="Text"
            description="In Markdown. Add it to an email from the editor’s Insert menu."
            minRows={8}
            {...form.getInputProps('content')}
          />
        </>
      )}
    </Form>
  );
}
