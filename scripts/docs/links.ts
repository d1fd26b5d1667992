import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { unescape } from 'node:querystring';
import GithubSlugger from 'github-slugger';
import { tokensOf } from './markdown.ts';

/** The relative links and images of a page that lead to no file, or to no heading in it. */
export function brokenLinks(root: string, file: string): string[] {
  const page = path.join(root, file);
  const anchors = new Map<string, string[]>();

  const isBroken = (link: string): boolean => {
    const [name = '', anchor] = link.split('#').map((part) => unescape(part));
    const target = name ? path.join(name.startsWith('/') ? root : path.dirname(page), name) : page;
    if (!existsSync(target) || path.relative(root, target).startsWith('..')) return true;
    if (!anchor || !target.endsWith('.md')) return false;
    if (!anchors.has(target)) anchors.set(target, anchorsIn(readFileSync(target, 'utf8')));
    return !anchors.get(target)?.includes(anchor);
  };

  return linksIn(readFileSync(page, 'utf8'))
    .filter((link) => !/^([a-z][a-z+.-]*:|\/\/)/i.test(link) && isBroken(link))
    .map((link) => `the link to ${link} is broken`);
}

function linksIn(markdown: string): string[] {
  return tokensOf(markdown)
    .flatMap((token) => token.children ?? token)
    .flatMap((token) =>
      token.type.startsWith('html_')
        ? (token.content.match(/(?<=\b(?:href|src)=")[^"]+/g) ?? [])
        : (token.attrGet('href') ?? token.attrGet('src') ?? []),
    )
    .map(String);
}

function anchorsIn(markdown: string): string[] {
  const slugger = new GithubSlugger();
  return tokensOf(markdown)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => slugger.slug((children ?? []).map(({ content }) => content).join('')));
}
