import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { STYLES } from './styles.ts';

export function page({ title, wide }: { title: string; wide?: boolean }, content: ReactNode): string {
  return `<!doctype html>${renderToStaticMarkup(
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · Stripe stand-in`}</title>
        <link rel="icon" href="data:," />
        <style>{STYLES}</style>
      </head>
      <body>
        <header>
          <strong>A stand-in for Stripe.</strong> No money moves and no card is asked for.
        </header>
        <main className={wide ? 'wide' : undefined}>
          <h1>{title}</h1>
          {content}
        </main>
      </body>
    </html>,
  )}`;
}
