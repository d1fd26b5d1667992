import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { type Context, frameworkLogger } from '@placket/core';
import { apiGate } from './api/gate.ts';
import { serveOpenApi } from './api/openapi.ts';
import { jsonBody, refuseUnstorableUrl } from './http/input.ts';
import { requestLog } from './http/request-log.ts';
import { securityHeaders } from './http/security-headers.ts';
import { ServerModule } from './server.module.ts';

/** The server, not yet listening. */
export async function createServer(ctx: Context): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(ServerModule.for(ctx), {
    logger: frameworkLogger(ctx.log),
    bodyParser: false,
    abortOnError: false,
  });

  app.set('trust proxy', ctx.settings.trustedProxies);
  app.use(requestLog(ctx), securityHeaders());
  serveOpenApi(app, ctx);
  // A caller is known and counted before its body is read.
  app.use('/v1', apiGate(ctx), jsonBody());
  app.use(refuseUnstorableUrl);
  return app;
}

export async function startServer(ctx: Context): Promise<NestExpressApplication> {
  const app = await createServer(ctx);
  await app.listen(ctx.settings.port, ctx.settings.bindAddress);
  return app;
}
