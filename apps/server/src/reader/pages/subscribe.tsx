import type { Listing } from '@placket/core/archive';
import type { Newsletter } from '@placket/core/newsletter';
import type { Field } from '../forms.ts';
import { AddressForm } from './address-form.tsx';
import { PostList } from './archive.tsx';
import { page } from './layout.tsx';

export function subscribePage(
  newsletter: Newsletter,
  {
    carried,
    posts = [],
    url,
    ...attempt
  }: { carried: Field[]; posts?: Listing[]; url?: string; email?: string; error?: string },
): string {
  return page(
    { title: newsletter.name, newsletter, preview: url ? { url } : undefined },
    <>
      {newsletter.description && <p>{newsletter.description}</p>}
      <AddressForm
        action={`/${newsletter.username}`}
        submit="Subscribe"
        hint="We’ll send a link to confirm. You can leave at any time, in one click."
        {...attempt}
      >
        {carried.map(([name, value], index) => (
          <input key={index} type="hidden" name={name} value={value} />
        ))}
      </AddressForm>
      {posts.length > 0 && (
        <>
          <h2>Latest issues</h2>
          <PostList newsletter={newsletter} posts={posts} />
        </>
      )}
    </>,
  );
}

export function checkInboxPage(newsletter: Newsletter): string {
  return linkSentPage(
    newsletter,
    'Follow the link in our mail to confirm your subscription. If you’re subscribed already, there’s nothing more to do.',
  );
}

export function linkSentPage(newsletter: Newsletter, text: string): string {
  return page(
    { title: 'Check your inbox', newsletter },
    <>
      <p>{text}</p>
      <p className="note">No mail after a few minutes? Look in your spam folder.</p>
    </>,
  );
}
