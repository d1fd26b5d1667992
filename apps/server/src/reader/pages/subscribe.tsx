import type { Newsletter } from '@placket/core/newsletter';
import { type Field, HONEYPOT } from '../forms.ts';
import { page } from './layout.tsx';

export function subscribePage(
  newsletter: Newsletter,
  { carried, email, error }: { carried: Field[]; email?: string; error?: string },
): string {
  return page(
    { title: newsletter.name, newsletter },
    <>
      {newsletter.description && <p>{newsletter.description}</p>}
      <form method="post" action={`/${newsletter.username}`}>
        <label htmlFor="email">Email address</label>
        <div className="row">
          <input
            id="email"
            name="email"
            type="email"
            autoComplete="email"
            placeholder="you@example.com"
            required
            defaultValue={email}
            aria-invalid={error ? true : undefined}
            aria-describedby="hint"
          />
          <button type="submit">Subscribe</button>
        </div>
        <p id="hint" className={error ? 'alert' : 'note'} role={error ? 'alert' : undefined}>
          {error ?? 'We’ll send a link to confirm. You can leave at any time, in one click.'}
        </p>
        <input className="honeypot" name={HONEYPOT} tabIndex={-1} autoComplete="off" aria-hidden="true" />
        {carried.map(([name, value], index) => (
          <input key={index} type="hidden" name={name} value={value} />
        ))}
      </form>
    </>,
  );
}

export function checkInboxPage(newsletter: Newsletter): string {
  return page(
    { title: 'Check your inbox', newsletter },
    <>
      <p>
        Follow the link in our mail to confirm your subscription. If you’re subscribed already, there’s
        nothing more to do.
      </p>
      <p className="note">No mail after a few minutes? Look in your spam folder.</p>
    </>,
  );
}
