import type { Draft } from '../template/run.ts';
import { finish, type Finished, paragraphs } from './finish.ts';
import { pixel } from './links.ts';
import { sectionOf } from './section.ts';
import type { Source } from './source.ts';
import type { Holes } from './stencil.ts';
import { wallNotice } from './wall-notice.ts';
import type { Viewer } from './walls.ts';

/** The author's own page, with nothing added that is not needed. */
export function naked(source: Source, draft: Draft, viewer: Viewer, holes: Holes): Finished {
  const { html, wall } = sectionOf(draft, 'body', viewer);
  const page = finish(html, { holes, links: source.links, isWholePage: true });
  const banner = finish(sectionOf(draft, 'banner', viewer).html, { holes, links: source.links });
  const notice = finish(wallNotice(wall, source.webUrl), { holes, links: source.links });

  // A wall or a condition may have taken the author's own unsubscribe link away.
  const canLeave = draft.values.some(
    ({ origins }, id) => origins.includes('unsubscribe_url') && holes.shows(id),
  );
  const closing = finish(canLeave ? '' : sectionOf(draft, 'closing', viewer).html, {
    holes,
    links: undefined,
  });
  const ending = notice.html + closing.html + (source.links?.trackOpens ? pixel(holes) : '');

  return {
    html: page.html
      .replace(/<body(?:"[^"]*"|[^">])*>/, (opening) => opening + banner.html)
      .replace(/<\/body>(?!.*<\/body>)/s, (end) => ending + end),
    text: paragraphs(banner.text, page.text, notice.text, closing.text),
  };
}
