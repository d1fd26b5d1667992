import type { Draft } from '../template/run.ts';

/** A subject is one line of plain text, so nothing in it is escaped. */
export function subjectOf({ parts, values }: Draft): string {
  const pieces = parts.get('subject')?.pieces ?? [];
  const subject = pieces.map((piece) => (typeof piece === 'string' ? piece : values[piece]?.text)).join('');
  return subject.replaceAll(/[\p{Cc} ]+/gu, ' ').trim();
}
