import { Body, Controller, Get, Patch, Query } from '@nestjs/common';
import { type Context, formatId } from '@placket/core';
import { publicUrl, suspendNewsletter } from '@placket/core/newsletter';
import type { SignedIn } from '@placket/core/session';
import { getAnyNewsletter, listAllNewsletters, listAllUsers } from '@placket/core/staff';
import { z } from 'zod';
import { CurrentSession } from '../api/caller.ts';
import { Endpoint, IdParam } from '../api/endpoint.ts';
import { timeOut, TimeSchemaOut } from '../api/fields.ts';
import {
  CurrentPage,
  type PageOut,
  PageQuerySchemaIn,
  type Pager,
  pageSchemaOut,
} from '../api/pagination.ts';
import { InjectContext } from '../context.ts';
import { adminOrigin } from './origin.ts';

const SearchSchema = PageQuerySchemaIn.extend({ q: z.string().trim().max(254).optional() });

const NewsletterSchema = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    name: z.string(),
    url: z.string(),
    owner: z.string(),
    on_list: z.int(),
    suspension_date: TimeSchemaOut.nullable(),
  })
  .meta({ id: 'AdminNewsletter' });

const UserSchema = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    email_address: z.string(),
    is_staff: z.boolean(),
    has_totp: z.boolean(),
    last_logged_in: TimeSchemaOut.nullable(),
    newsletters: z.array(z.string()),
  })
  .meta({ id: 'AdminUser' });

@Controller('admin/api')
export class AdminAccountsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get('newsletters')
  @Endpoint({ summary: 'List every newsletter', needs: 'staff', returns: pageSchemaOut(NewsletterSchema) })
  async newsletters(
    @Query({ schema: SearchSchema }) { q: search }: { q?: string },
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<z.output<typeof NewsletterSchema>>> {
    return paging.present(this.ctx, await listAllNewsletters(this.ctx, { search, paging }), (row) => ({
      id: formatId('newsletter', row.id),
      creation_date: row.createdAt.toISOString(),
      name: row.name,
      url: publicUrl(this.ctx, row),
      owner: row.owner.emailAddress,
      on_list: row.onList,
      suspension_date: timeOut(row.suspendedAt),
    }));
  }

  @Patch('newsletters/:id')
  @Endpoint({ summary: 'Suspend a newsletter, or lift its suspension', needs: 'staff' })
  async suspend(
    @CurrentSession() session: SignedIn,
    @IdParam('newsletter') id: string,
    @Body({ schema: z.strictObject({ is_suspended: z.boolean() }) }) input: { is_suspended: boolean },
  ): Promise<void> {
    await suspendNewsletter.call(this.ctx, await getAnyNewsletter(this.ctx, id), {
      isSuspended: input.is_suspended,
      origin: adminOrigin(session),
    });
  }

  @Get('users')
  @Endpoint({ summary: 'List every user', needs: 'staff', returns: pageSchemaOut(UserSchema) })
  async users(
    @Query({ schema: SearchSchema }) { q: search }: { q?: string },
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<z.output<typeof UserSchema>>> {
    return paging.present(this.ctx, await listAllUsers(this.ctx, { search, paging }), (user) => ({
      id: formatId('user', user.id),
      creation_date: user.createdAt.toISOString(),
      email_address: user.emailAddress,
      is_staff: user.isStaff,
      has_totp: user.totpStep !== null,
      last_logged_in: timeOut(user.signedInAt),
      newsletters: user.newsletters.map(({ name }) => name),
    }));
  }
}
