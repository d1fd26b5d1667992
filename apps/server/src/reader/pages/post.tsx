import type { ShownPost } from '@placket/core/archive';
import type { Newsletter } from '@placket/core/newsletter';
import { pick } from 'es-toolkit';
import { AddressForm } from './address-form.tsx';
import { Dateline } from './archive.tsx';
import { page } from './layout.tsx';

const INVITATIONS = {
  subscribers: 'The rest is for subscribers',
  mail: 'The rest went out by mail alone',
  none: 'Get the next issue by mail',
};

export function postPage(newsletter: Newsletter, post: ShownPost, isSignedIn: boolean): string {
  const home = `/${newsletter.username}`;
  const { stoppedBy } = post;

  return page(
    {
      title: post.title,
      newsletter,
      preview: pick(post, ['url', 'summary', 'image', 'canonicalUrl', 'publishedAt']),
      isWide: true,
    },
    <>
      <Dateline newsletter={newsletter} post={post} />
      {post.html && <article dir="auto" dangerouslySetInnerHTML={{ __html: post.html }} />}
      {(stoppedBy || !isSignedIn) && (
        <aside>
          <h2>
            {stoppedBy === 'paying' ? 'The rest is for paying subscribers' : INVITATIONS[stoppedBy ?? 'none']}
          </h2>
          {stoppedBy === 'paying' ? (
            <a className="button" href={`${home}/buy`}>
              See the plans
            </a>
          ) : (
            <AddressForm action={home} submit="Subscribe" />
          )}
          {stoppedBy && !isSignedIn && (
            <p className="note">
              Subscribed already? <a href={`${home}/portal`}>Sign in</a>.
            </p>
          )}
        </aside>
      )}
    </>,
  );
}
