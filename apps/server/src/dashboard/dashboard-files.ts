import { existsSync } from 'node:fs';
import path from 'node:path';
import express, { type RequestHandler, Router } from 'express';
import { DASHBOARD_POLICY } from '../http/security-headers.ts';

const SCREENS = /^\/(dashboard(?!\/assets\/)|admin(?!\/(api|queues)(\/|$)))(\/|$)/i;

/** The built dashboard. Its router runs in the browser, so every screen's address gets the same page. */
export function dashboardFiles(folder: string): RequestHandler {
  const page = path.join(folder, 'index.html');
  const assets = express.static(path.join(folder, 'assets'), {
    immutable: true,
    maxAge: '1y',
    redirect: false,
  });

  return Router()
    .use('/dashboard/assets', assets)
    .get(SCREENS, (_, response) => {
      response.set({ 'Content-Security-Policy': DASHBOARD_POLICY, 'Cache-Control': 'no-cache' });
      if (existsSync(page)) response.sendFile('index.html', { root: folder });
      else response.status(503).type('text').send('The dashboard has not been built. Run `npm run build`.');
    });
}
