import { escape } from 'es-toolkit';
import { button } from './layout.ts';
import type { Section } from './section.ts';
import { slot } from './slots.ts';

/** What a mail shows in place of the text behind a wall. */
export function wallNotice(wall: Section['wall'], webUrl: string | undefined): string {
  if (!wall) return '';
  const label = wall.label?.replaceAll('<', '&lt;');

  if (wall.name === 'paywall') {
    return notice(
      'The rest of this email is for paying subscribers.',
      button(label || 'Upgrade to keep reading', slot('upgrade')),
    );
  }
  return notice(
    'This email continues on the web.',
    webUrl ? button(label || 'Keep reading', escape(webUrl)) : '',
  );
}

function notice(sentence: string, action: string): string {
  return `<div class="wall"><p>${sentence}</p>${action}</div>`;
}
