import type { RequestHandler } from 'express';
import helmet from 'helmet';

/** Nothing is loaded from outside. HSTS is left to whatever holds the certificate. */
export function securityHeaders(): RequestHandler {
  return helmet({
    strictTransportSecurity: false,
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        frameAncestors: ["'none'"],
      },
    },
  });
}

/** An author's HTML may show pictures and videos from elsewhere. Whatever gets past the sanitiser cannot run. */
export const AUTHORED_POLICY = [
  "default-src 'none'",
  "style-src 'unsafe-inline'",
  "img-src 'self' https: data:",
  'frame-src https://www.youtube.com https://www.youtube-nocookie.com https://player.vimeo.com',
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** The preview of an email inherits this policy, and may show pictures from elsewhere. */
export const DASHBOARD_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' https: data:",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** bull-board finds its files through a `<base>`. */
export const QUEUE_BOARD_POLICY = DASHBOARD_POLICY.replace("base-uri 'none'", "base-uri 'self'").replace(
  ' https:',
  '',
);
