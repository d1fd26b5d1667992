import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import type { Context } from '@placket/core';
import { confirmSending, requireRight } from '@placket/core/api-key';
import { createEmail, editEmail, getEmail, listEmails } from '@placket/core/email';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { LiveDangerously } from '../headers.ts';
import { CurrentPage, type PageOut, type Pager } from '../pagination.ts';
import { type EmailIn, EmailSchemaIn, type EmailUpdateIn, EmailUpdateSchemaIn } from './emails.in.ts';
import { type EmailOut, EmailSchemaOut, presentEmail } from './emails.out.ts';
import { type EmailQueryIn, EmailQuerySchemaIn } from './emails.query.ts';
import { refuseFrontMatter } from './front-matter.ts';

@Controller('v1/emails')
export class EmailsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @Endpoint({
    summary: 'Create an email, and send it unless it is a draft',
    needs: ['email', 'write'],
    returns: EmailSchemaOut,
    status: 201,
  })
  async create(
    @CurrentCaller() { newsletter, origin, apiKey, permissions }: Caller,
    @Body({ schema: EmailSchemaIn }) fields: EmailIn,
    @LiveDangerously() isMeant: boolean,
  ): Promise<EmailOut> {
    if (!isMeant) refuseFrontMatter(fields.body);
    if (fields.status === 'about_to_send') {
      requireRight(permissions, ['sending', 'write']);
      await confirmSending.call(this.ctx, apiKey, { isMeant });
    }
    return presentEmail(
      this.ctx,
      newsletter,
      await createEmail.call(this.ctx, fields, { newsletter, origin }),
    );
  }

  @Get()
  @ListEndpoint({ summary: 'List emails', area: 'email', of: EmailSchemaOut })
  async list(
    @CurrentCaller() { newsletter }: Caller,
    @Query({ schema: EmailQuerySchemaIn }) { withoutBody, ...query }: EmailQueryIn,
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<EmailOut>> {
    const page = await listEmails(this.ctx, newsletter, { ...query, paging });
    return paging.present(this.ctx, page, (email) =>
      presentEmail(this.ctx, newsletter, withoutBody ? { ...email, body: '' } : email),
    );
  }

  @Get(':id')
  @Endpoint({ summary: 'Retrieve an email', needs: ['email', 'read'], returns: EmailSchemaOut })
  async get(@CurrentCaller() { newsletter }: Caller, @IdParam('email') id: string): Promise<EmailOut> {
    return presentEmail(this.ctx, newsletter, await getEmail(this.ctx, newsletter, id));
  }

  @Patch(':id')
  @Endpoint({
    summary: 'Update an email, send it, or take it back',
    needs: ['email', 'write'],
    returns: EmailSchemaOut,
  })
  async update(
    @CurrentCaller() { newsletter, origin, permissions }: Caller,
    @IdParam('email') id: string,
    @Body({ schema: EmailUpdateSchemaIn }) fields: EmailUpdateIn,
    @LiveDangerously() isMeant: boolean,
  ): Promise<EmailOut> {
    const email = await getEmail(this.ctx, newsletter, id);
    if (!isMeant) refuseFrontMatter(fields.body);
    if ([email.status, fields.status].includes('about_to_send'))
      requireRight(permissions, ['sending', 'write']);
    return presentEmail(this.ctx, newsletter, await editEmail.call(this.ctx, email, { ...fields, origin }));
  }
}
