import type { Newsletter } from '@placket/core/newsletter';
import type { ReactElement, ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { styles } from './styles.ts';

interface Frame {
  title: string;
  newsletter?: Newsletter;
}

/** React here is only a template language that escapes by default. No script reaches the reader. */
export function page(frame: Frame, content: ReactNode): string {
  return `<!doctype html>${renderToStaticMarkup(<Layout {...frame}>{content}</Layout>)}`;
}

function Layout({ title, newsletter, children }: Frame & { children: ReactNode }): ReactElement {
  const name = newsletter?.name ?? 'Placket';
  const initial = /[\p{L}\p{N}]/u.exec(name.replace(/^the /i, ''))?.[0].toUpperCase() ?? '·';

  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title === name ? title : `${title} · ${name}`}</title>
        {newsletter?.description && <meta name="description" content={newsletter.description} />}
        <link rel="icon" href="data:," />
        <style>{styles(newsletter?.tintColor ?? '#3B4252')}</style>
      </head>
      <body>
        <main>
          <a className="masthead" href={`/${newsletter?.username ?? ''}`} aria-label={name}>
            <span className="monogram" aria-hidden="true">
              {initial}
            </span>
            {title !== name && <span>{name}</span>}
          </a>
          <h1>{title}</h1>
          {children}
        </main>
        {newsletter && <footer>Sent with Placket</footer>}
      </body>
    </html>
  );
}
