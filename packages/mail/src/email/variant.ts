import juice from 'juice';
import { TemplateError } from '../template/error.ts';
import type { Draft } from '../template/run.ts';
import { modern } from './modern.ts';
import { naked } from './naked.ts';
import type { Source } from './source.ts';
import { Holes, type Stencil } from './stencil.ts';
import type { Viewer } from './walls.ts';

/** An email as all readers get it for whom its conditions came out the same. */
export interface Variant {
  html: Stencil | undefined;
  text: Stencil;
}

/** The slow part: Markdown, walls, links, layout, inlined CSS and the text part. */
export function buildVariant(source: Source, draft: Draft, canViewPremium: boolean): Variant {
  const viewer: Viewer = { medium: 'email', isSubscriber: true, canViewPremium };
  const holes = new Holes();
  const { html, text } = (source.template === 'naked' ? naked : modern)(source, draft, viewer, holes);
  return {
    html: source.template === 'plaintext' ? undefined : holes.cut(inlineCss(html)),
    text: holes.cut(`${text}\n`),
  };
}

function inlineCss(html: string): string {
  try {
    return juice(html);
  } catch (error) {
    throw new TemplateError(`The CSS cannot be read: ${Object(error).message}`, 'body');
  }
}
