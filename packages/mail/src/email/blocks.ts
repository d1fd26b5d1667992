const VOID_ELEMENTS = new Set(['img', 'hr', 'br']);
const QUOTED_MARKUP = '```.*?```|~~~.*?~~~|`[^`\\n]*`|<!--.*?-->';

/**
 * Removes the blocks that are for the other kind of reader. Like a wall, a block is found in the source, which also
 * takes its footnotes with it. One that is never closed runs to the end.
 */
export function removeBlocks(source: string, canViewPremium: boolean): string {
  const hidden = canViewPremium ? 'free' : 'premium';
  const opening = new RegExp(
    String.raw`<([a-z][\w-]*)(?:[^<]|<(?![a-z]))*?\bclass\s*=[^<>]*?buttondown-block-${hidden}\b[^>]*>?`,
    'gi',
  );

  let visible = '';
  let from = 0;
  for (let match = opening.exec(source); match; match = opening.exec(source)) {
    visible += source.slice(from, match.index);
    from = endOfElement(source, (match[1] ?? '').toLowerCase(), opening.lastIndex);
    opening.lastIndex = from;
  }
  return visible + source.slice(from);
}

function endOfElement(source: string, name: string, contentStart: number): number {
  if (VOID_ELEMENTS.has(name)) return contentStart;
  const tags = new RegExp(String.raw`${QUOTED_MARKUP}|<(/?)${name}(?![\w-])[^<>]*>`, 'gis');
  tags.lastIndex = contentStart;

  let depth = 1;
  for (const { 0: tag, 1: slash, index } of source.matchAll(tags)) {
    if (slash !== undefined) depth += slash ? -1 : 1;
    if (depth === 0) return index + tag.length;
  }
  return source.length;
}
