import { escape } from 'es-toolkit';
import type { Draft } from '../template/run.ts';
import { finish, type Finished, paragraphs } from './finish.ts';
import { layOut } from './layout.ts';
import { pixel } from './links.ts';
import { toProse } from './plain-text.ts';
import { type Section, sectionOf } from './section.ts';
import type { Source } from './source.ts';
import type { Holes } from './stencil.ts';
import { wallNotice } from './wall-notice.ts';
import type { Viewer } from './walls.ts';

const PREHEADER_LENGTH = 140;

/** Every part in its place in our layout. A wall in the header hides the body too. */
export function modern(source: Source, draft: Draft, viewer: Viewer, holes: Holes): Finished {
  const finished = ({ html }: Section): Finished => finish(html, { holes, links: source.links });
  const above = sectionOf(draft, 'header', viewer);
  const main: Section = above.wall ? { html: '', wall: above.wall } : sectionOf(draft, 'body', viewer);

  const banner = finished(sectionOf(draft, 'banner', viewer));
  const header = finished(above);
  const body = finished(main);
  const notice = finished({ html: wallNotice(main.wall, source.webUrl) });
  const footer = finished(sectionOf(draft, 'footer', viewer));
  const closing = finish(sectionOf(draft, 'closing', viewer).html, { holes, links: undefined });

  return {
    html: layOut(source.newsletter, {
      subject: holes.add(({ subject }) => subject),
      preheader: preheaderOf(body.html),
      banner: banner.html,
      header: header.html,
      body: body.html + notice.html,
      footer: footer.html,
      closing: closing.html,
      pixel: source.links?.trackOpens ? pixel(holes) : '',
    }),
    text: paragraphs(
      banner.text,
      header.text,
      body.text,
      notice.text,
      footer.text,
      closing.text && `-- \n${closing.text}`,
    ),
  };
}

/** Ends between words, which also keeps the mark of a hole whole. */
function preheaderOf(html: string): string {
  const prose = toProse(html).replaceAll(/\s+/g, ' ');
  return escape(prose.length > PREHEADER_LENGTH ? cutShort(prose) : prose);
}

function cutShort(prose: string): string {
  return `${prose
    .slice(0, PREHEADER_LENGTH)
    .toWellFormed()
    .replace(/\w+$|\uFFFD$/, '')
    .trimEnd()}…`;
}
