import { formatId } from '@placket/core';
import type { Listing, ShownPost } from '@placket/core/archive';
import type { Newsletter } from '@placket/core/newsletter';
import { escape } from 'es-toolkit';
import { generateRssFeed } from 'feedsmith';

/** XML cannot hold most control characters, even escaped. */
const UNFIT = /(?![\t\n\r])[\p{Cc}\uFFFE\uFFFF]/gu;

export function rssFeed({ name, description }: Newsletter, link: string, posts: ShownPost[]): string {
  const items = posts.map(({ id, title, url, publishedAt, summary, html, stoppedBy }) => ({
    title,
    link: url,
    guid: { value: formatId('email', id), isPermaLink: false },
    pubDate: publishedAt,
    description: escape(summary),
    content: {
      encoded: stoppedBy
        ? `${html}<p><a href="${escape(url)}">There is more, for subscribers.</a></p>`
        : html,
    },
  }));

  const atom = { links: [{ href: `${link}/rss`, rel: 'self', type: 'application/rss+xml' }] };
  return generateRssFeed({ title: name, link, description: description || name, atom, items }).replaceAll(
    UNFIT,
    '',
  );
}

export function sitemapOf(home: string, posts: Listing[]): string {
  const entries = [
    ...[home, `${home}/archive`].map((url) => `<loc>${escape(url)}</loc>`),
    ...posts.map(
      ({ url, modifiedAt }) => `<loc>${escape(url)}</loc><lastmod>${modifiedAt.toISOString()}</lastmod>`,
    ),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${entries.map((entry) => `<url>${entry}</url>`).join('\n')}
</urlset>
`;
}
