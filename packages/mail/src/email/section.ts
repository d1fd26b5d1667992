import { escape } from 'es-toolkit';
import type { Part } from '../template/error.ts';
import type { Draft } from '../template/run.ts';
import { removeBlocks } from './blocks.ts';
import { toHtml } from './markdown.ts';
import { SLOT, slot } from './slots.ts';
import { cutAtWall, type Viewer, type Walled } from './walls.ts';

export interface Section {
  /** Personal values are still slots. */
  html: string;
  wall?: Walled['wall'];
}

/** One part of a draft as HTML, without anything that the viewer may not see. */
export function sectionOf({ parts, values }: Draft, part: Part, viewer: Viewer): Section {
  const { mode = 'markdown', pieces = [] } = parts.get(part) ?? {};
  const whole = pieces.map((piece) => (typeof piece === 'string' ? piece : slot(piece))).join('');
  const { visible, wall } = cutAtWall(whole, viewer);

  const withSharedValues = (html: string): string =>
    html.replaceAll(SLOT, (mark, id: string) => {
      const value = values[Number(id)];
      return !value || value.isPersonal ? mark : escape(value.text);
    });

  return {
    html: withSharedValues(toHtml(removeBlocks(visible, viewer.canViewPremium), mode, whole)),
    wall: wall && { name: wall.name, label: wall.label && withSharedValues(wall.label) },
  };
}
