export type Wall = 'paywall' | 'webwall' | 'emailwall' | 'subscriberwall';

export interface Viewer {
  medium: 'email' | 'web';
  canViewPremium: boolean;
  isSubscriber: boolean;
}

export interface Walled {
  visible: string;
  /** The wall that stopped the viewer, and the HTML of its label if it has one. */
  wall?: { name: Wall; label: string | undefined };
}

const PASSES: Record<Wall, (viewer: Viewer) => boolean> = {
  paywall: ({ canViewPremium }) => canViewPremium,
  webwall: ({ medium }) => medium === 'web',
  emailwall: ({ medium }) => medium === 'email',
  subscriberwall: ({ isSubscriber }) => isSubscriber,
};

const signOf = (wall: string): string =>
  wall === 'subscriberwall' ? 'buttondown-subscriberwall' : String.raw`role\s*=[\s\\"'“”‘’]*${wall}\b`;

const EMPTY_WALL = new RegExp(
  String.raw`<(?=[^<>]*(?:${Object.keys(PASSES).map(signOf).join('|')}))([\w-]+)[^<>]*(?:/>|>\s*</\1>)`,
  'gi',
);

/**
 * Cuts the text at the first wall that the viewer may not pass. It looks at the source and not at a parsed page,
 * so a wall still holds when a stray indent has made it code or an open comment has swallowed it.
 */
export function cutAtWall(source: string, viewer: Viewer): Walled {
  let walled: Walled = { visible: source };

  for (const name of ['paywall', 'subscriberwall', 'webwall', 'emailwall'] as const) {
    const at = PASSES[name](viewer) ? -1 : walled.visible.search(new RegExp(signOf(name), 'i'));
    if (at < 0) continue;

    const tagStart = source.lastIndexOf('<', at);
    const start = tagStart < 0 ? at : tagStart;
    const label = /^<[^<]*?\bdata-text\s*=\s*(["'])(.*?)\1/s.exec(source.slice(start))?.[2];
    walled = { visible: source.slice(0, start), wall: { name, label } };
  }
  // Left in, the element would keep the line below it from being read as Markdown.
  return { ...walled, visible: walled.visible.replaceAll(EMPTY_WALL, '') };
}
