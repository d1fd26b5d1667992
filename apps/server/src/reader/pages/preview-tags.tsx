import type { Newsletter } from '@placket/core/newsletter';
import type { ReactElement } from 'react';

export interface Preview {
  url: string;
  summary?: string;
  image?: string;
  canonicalUrl?: string;
  publishedAt?: Date;
}

/** What search engines, feed readers and link previews look for. */
export function PreviewTags(props: Preview & { title: string; newsletter: Newsletter }): ReactElement {
  const { title, newsletter, url, image, canonicalUrl, publishedAt } = props;
  const summary = props.summary || newsletter.description;

  return (
    <>
      <link rel="canonical" href={canonicalUrl || url} />
      <link
        rel="alternate"
        type="application/rss+xml"
        title={newsletter.name}
        href={`/${newsletter.username}/rss`}
      />
      <link rel="sitemap" href={`/${newsletter.username}/sitemap.xml`} />
      <meta name="description" content={summary} />
      <meta property="og:site_name" content={newsletter.name} />
      <meta property="og:type" content={publishedAt ? 'article' : 'website'} />
      <meta property="og:title" content={title} />
      <meta property="og:description" content={summary} />
      <meta property="og:url" content={url} />
      {image && <meta property="og:image" content={image} />}
      {publishedAt && <meta property="article:published_time" content={publishedAt.toISOString()} />}
      <meta name="twitter:card" content={image ? 'summary_large_image' : 'summary'} />
    </>
  );
}
