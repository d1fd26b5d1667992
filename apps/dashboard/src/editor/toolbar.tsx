import type { EditorView } from '@codemirror/view';
import { ActionIcon, Button, FileButton, Group, Menu } from '@mantine/core';
import {
  BoldIcon,
  ChevronDownIcon,
  Heading2Icon,
  ImageIcon,
  ItalicIcon,
  LinkIcon,
  ListIcon,
  type LucideIcon,
  QuoteIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { queries } from '../api/client.ts';
import { EVERY_ROW } from '../api/list-params.ts';
import { snippetTag } from '../snippets/snippet-form.tsx';
import { insertText, startLine, surround } from './edits.ts';

const TOOLS: [label: string, icon: LucideIcon, edit: (view: EditorView) => unknown][] = [
  ['Bold', BoldIcon, (view) => surround(view, '**')],
  ['Italic', ItalicIcon, (view) => surround(view, '_')],
  ['Link', LinkIcon, (view) => surround(view, '[', '](https://)')],
  ['Heading', Heading2Icon, (view) => startLine(view, '## ')],
  ['List', ListIcon, (view) => startLine(view, '- ')],
  ['Quote', QuoteIcon, (view) => startLine(view, '> ')],
];

const INSERTS = {
  'A paywall': '\n\n<div role="paywall"></div>\n\n',
  'The reader’s name':
    '{{ subscriber.metadata.first_name | default: subscriber.metadata.name | default: "there" }}',
  'The reader’s address': '{{ subscriber.email }}',
  'An unsubscribe link': '[Unsubscribe]({{ unsubscribe_url }})',
};

export function Toolbar({
  view,
  onImages,
}: {
  view: EditorView | undefined;
  onImages: (files: File[]) => void;
}): ReactNode {
  const snippets = queries.useQuery('get', '/v1/snippets', EVERY_ROW).data?.results ?? [];
  const inserts = [
    ...Object.entries(INSERTS),
    ...snippets.map(
      ({ name, identifier }) => [`Snippet: ${name}`, `\n\n${snippetTag(identifier)}\n\n`] as const,
    ),
  ];

  return (
    <Group gap={2} role="group" aria-label="Formatting">
      {TOOLS.map(([label, Icon, edit]) => (
        <ActionIcon
          key={label}
          variant="subtle"
          color="gray"
          aria-label={label}
          title={label}
          onClick={() => view && edit(view)}
        >
          <Icon size={16} />
        </ActionIcon>
      ))}
      <FileButton multiple accept="image/*" onChange={onImages}>
        {(props) => (
          <ActionIcon {...props} variant="subtle" color="gray" aria-label="Picture" title="Picture">
            <ImageIcon size={16} />
          </ActionIcon>
        )}
      </FileButton>
      <Menu position="bottom-start" returnFocus={false}>
        <Menu.Target>
          <Button
            variant="subtle"
            color="gray"
            size="compact-sm"
            fw={500}
            rightSection={<ChevronDownIcon size={14} />}
          >
            Insert
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {inserts.map(([label, text]) => (
            <Menu.Item key={text} onClick={() => view && insertText(view, text)}>
              {label}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
    </Group>
  );
}
