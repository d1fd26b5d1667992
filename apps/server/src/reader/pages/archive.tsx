import type { Page, Paging } from '@placket/core';
import type { Listing } from '@placket/core/archive';
import type { Newsletter } from '@placket/core/newsletter';
import type { ReactElement } from 'react';
import { formatDay } from './day.ts';
import { page } from './layout.tsx';

const GATES = { paying: 'For paying subscribers', subscribers: 'For subscribers', mail: '' };

export function archivePage(
  newsletter: Newsletter,
  { posts, search, paging, url }: { posts: Page<Listing>; search: string; paging: Paging; url: string },
): string {
  const linkTo = (number: number): string =>
    `?${new URLSearchParams({ ...(search && { q: search }), page: String(number) }).toString()}`;

  return page(
    { title: 'Archive', newsletter, preview: { url }, isWide: true },
    <>
      <form role="search" className="row">
        <input
          type="search"
          name="q"
          aria-label="Search the archive"
          placeholder="Search the archive"
          defaultValue={search}
          maxLength={200}
        />
        <button className="quiet">Search</button>
      </form>
      {posts.rows.length === 0 && (
        <p>{search ? `No issue mentions “${search}”.` : 'There are no issues here yet.'}</p>
      )}
      <PostList newsletter={newsletter} posts={posts.rows} />
      {posts.count > paging.pageSize && (
        <nav className="pages" aria-label="Pages">
          {paging.page > 1 && (
            <a rel="prev" href={linkTo(paging.page - 1)}>
              ← Newer
            </a>
          )}
          {paging.page * paging.pageSize < posts.count && (
            <a rel="next" href={linkTo(paging.page + 1)}>
              Older →
            </a>
          )}
        </nav>
      )}
    </>,
  );
}

export function PostList({ newsletter, posts }: { newsletter: Newsletter; posts: Listing[] }): ReactElement {
  return (
    <ul className="posts">
      {posts.map((post) => (
        <li key={post.id} dir="auto">
          <a href={`/${newsletter.username}/archive/${post.slug}`}>{post.title}</a>
          <Dateline newsletter={newsletter} post={post} />
          {post.summary && <p>{post.summary}</p>}
        </li>
      ))}
    </ul>
  );
}

export function Dateline({
  newsletter,
  post: { publishedAt, gate },
}: {
  newsletter: Newsletter;
  post: Listing;
}): ReactElement {
  return (
    <p className="dateline">
      <time dateTime={publishedAt.toISOString()}>{formatDay(publishedAt, newsletter)}</time>
      {gate && ` · ${GATES[gate]}`}
    </p>
  );
}
