import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Context, formatId } from '@placket/core';
import { listPosts } from '@placket/core/archive';
import { getPublicNewsletter } from '@placket/core/newsletter';
import { z } from 'zod';
import { InjectContext } from '../../context.ts';
import { Endpoint } from '../endpoint.ts';
import { TimeSchemaOut } from '../fields.ts';
import { CurrentPage, type PageOut, PageQuerySchemaIn, type Pager, pageSchemaOut } from '../pagination.ts';

const QuerySchema = PageQuerySchemaIn.extend({ q: z.string().max(200).optional() });

const PublicEmailSchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    publish_date: TimeSchemaOut,
    subject: z.string(),
    slug: z.string(),
    description: z.string(),
    absolute_url: z.string(),
  })
  .meta({ id: 'PublicEmail' });

@ApiTags('Emails')
@Controller('v1/public/emails')
export class PublicEmailsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get(':username')
  @Endpoint({
    summary: 'List or search a newsletter’s archive, without a key',
    needs: 'nothing',
    returns: pageSchemaOut(PublicEmailSchemaOut),
  })
  async list(
    @Param('username') username: string,
    @Query({ schema: QuerySchema }) { q: search }: { q?: string },
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<z.output<typeof PublicEmailSchemaOut>>> {
    const posts = await listPosts(this.ctx, await getPublicNewsletter(this.ctx, username), {
      search,
      paging,
    });

    return paging.present(this.ctx, posts, (post) => ({
      id: formatId('email', post.id),
      creation_date: post.createdAt.toISOString(),
      publish_date: post.publishedAt.toISOString(),
      subject: post.title,
      slug: post.slug,
      description: post.summary,
      absolute_url: post.url,
    }));
  }
}
