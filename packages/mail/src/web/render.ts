import { load } from 'cheerio';
import { escape } from 'es-toolkit';
import { personalise } from '../email/personalise.ts';
import { toProse } from '../email/plain-text.ts';
import { sectionOf } from '../email/section.ts';
import type { Source } from '../email/source.ts';
import { fill, Holes } from '../email/stencil.ts';
import { subjectOf } from '../email/subject.ts';
import type { Wall } from '../email/walls.ts';
import { join } from '../mime/content.ts';
import { withinBuildTime } from '../template/limits.ts';
import { parse } from '../template/parse.ts';
import { runnerFor } from '../template/run.ts';
import type { Variables } from '../template/values.ts';
import { sanitise } from './sanitise.ts';

export type WebSource = Pick<Source, 'subject' | 'body' | 'snippets' | 'variables' | 'now' | 'timeZone'>;

export interface Visitor {
  canViewPremium: boolean;
  isSubscriber: boolean;
  variables?: Variables;
}

export interface WebContent {
  /** Text, not HTML. */
  subject: string;
  /** The body alone. It cannot run script. */
  html: string;
  /** The words of `html`, for search and descriptions. */
  text: string;
  /** Where the visitor was stopped. The page draws its own notice. */
  wall: Wall | undefined;
}

export function renderForWeb(
  source: WebSource,
  { canViewPremium, isSubscriber, variables = {} }: Visitor,
): WebContent {
  const parsed = parse(
    [
      ['subject', source.subject],
      ['body', source.body],
    ],
    source.snippets,
  );
  const draft = runnerFor(parsed, source, 'web')(variables);
  const filling = {
    recipient: { canViewPremium, variables },
    subject: subjectOf(draft),
    values: draft.values,
  };

  return withinBuildTime(() => {
    const section = sectionOf(draft, 'body', { medium: 'web', canViewPremium, isSubscriber });
    const $ = load(section.html, null, false);
    const holes = new Holes();
    personalise($, holes);

    const html = sanitise(join(fill(holes.cut($.html()), filling, escape))).trim();
    return { subject: filling.subject, html, text: toProse(html), wall: section.wall?.name };
  });
}
