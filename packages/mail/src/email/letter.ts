import { escape } from 'es-toolkit';
import type { Content } from '../mime/content.ts';
import { parse } from '../template/parse.ts';
import type { Variables } from '../template/values.ts';
import { compileEmail } from './compile.ts';
import { button } from './layout.ts';
import type { Source } from './source.ts';

export interface Letter extends Omit<Source, 'links' | 'template'> {
  /** The link that the letter exists for. It is added as a button, unless the body places it somewhere itself. */
  action?: { label: string; variable: string };
}

/** A confirmation, a login link or a notice: the newsletter's name and colour, without its header or tracking. */
export function compileLetter({ action, newsletter, ...letter }: Letter): (variables: Variables) => Content {
  const isPlaced = !action || parse([['body', letter.body]], letter.snippets).inputs.has(action.variable);
  const email = compileEmail({
    ...letter,
    newsletter: { name: newsletter.name, tintColor: newsletter.tintColor },
    body: isPlaced
      ? letter.body
      : `${letter.body}\n\n${button(escape(action.label), `{{ ${action.variable} }}`)}`,
  });
  return (variables) => email.render({ canViewPremium: false, variables });
}
