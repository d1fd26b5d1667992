import { InvalidError } from '@placket/core';

const FRONT_MATTER = /^\s*---[ \t]*\r?\n[\w-]+:[^]*?\n---/;

/** Front matter is nearly always a blog post's header that was pasted by mistake. */
export function refuseFrontMatter(body: string | undefined): void {
  if (!FRONT_MATTER.test(body ?? '')) return;
  throw new InvalidError(
    'body_contains_frontmatter',
    'The body opens with YAML front matter. Remove it, or send the header "X-Buttondown-Live-Dangerously: true".',
  );
}
