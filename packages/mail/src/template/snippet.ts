import { type Context, type Emitter, Tag, type TagToken, type Template } from 'liquidjs';
import { lineBreaksOf } from './django.ts';
import { liquid } from './engine.ts';

const ELEMENT = /<buttondown-snippet\b([^<>]*)>(?:(?:(?!<buttondown-snippet).)*?<\/buttondown-snippet>)?/gis;
const NAME = /\bname\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/]+))/i;

/** As a tag, a snippet obeys the conditions around it, and keeps line numbers of its own. */
export function snippetsAsTags(source: string): string {
  return source.replaceAll(ELEMENT, (element, attributes: string) => {
    const name = NAME.exec(attributes)?.slice(1).join('') ?? '';
    return `{% snippet ${Buffer.from(name).toString('hex')} ${lineBreaksOf(element)}%}`;
  });
}

export function snippetNameOf(token: TagToken): string {
  return Buffer.from(token.args.trim(), 'hex').toString();
}

export class SnippetTag extends Tag {
  private readonly templates: Template[];

  constructor(token: TagToken, templates: Template[]) {
    super(token, [], liquid);
    this.templates = templates;
  }

  *render(context: Context, emitter: Emitter): Generator {
    yield liquid.renderer.renderTemplates(this.templates, context, emitter);
  }
}
