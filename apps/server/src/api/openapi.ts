import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import type { Context } from '@placket/core';
import { once, snakeCase } from 'es-toolkit';
import { ApiModule } from './api.module.ts';
import { API_VERSION } from './gate.ts';

const DESCRIPTION = `
Wire-compatible with Buttondown's API. Press **Authorize** and enter \`Token <your API key>\`.

Any request may carry \`X-Idempotency-Key\`, and an account's key may carry \`Buttondown-Context\` to act on
another of the account's newsletters.`;

/** The document at `/v1/openapi.json`, made from the endpoints' zod schemas, and a page for it at `/v1/docs`. */
export function serveOpenApi(app: INestApplication, ctx: Context): void {
  const base = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('Placket API')
    .setDescription(DESCRIPTION.trim())
    .setVersion(API_VERSION)
    .addServer(ctx.settings.baseUrl)
    .addApiKey({ type: 'apiKey', in: 'header', name: 'Authorization' }, 'token')
    .build();

  const document = (): OpenAPIObject =>
    SwaggerModule.createDocument(app, base, {
      include: [ApiModule],
      operationIdFactory: (controller, method) =>
        snakeCase(`${controller.replace('Controller', '')} ${method}`),
    });

  SwaggerModule.setup('v1/docs', app, once(document), {
    jsonDocumentUrl: 'v1/openapi.json',
    raw: ['json'],
    customSiteTitle: 'Placket API',
    customCss: '.swagger-ui .topbar { display: none } .swagger-ui .opblock-body { overflow-x: auto }',
    swaggerOptions: { validatorUrl: null },
  });
}
