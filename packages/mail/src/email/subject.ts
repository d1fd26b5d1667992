import { oneLine } from '../one-line.ts';
import type { Draft } from '../template/run.ts';

/** A subject is one line of plain text, so nothing in it is escaped. */
export function subjectOf({ parts, values }: Draft): string {
  const pieces = parts.get('subject')?.pieces ?? [];
  return oneLine(pieces.map((piece) => (typeof piece === 'string' ? piece : values[piece]?.text)).join(''));
}
