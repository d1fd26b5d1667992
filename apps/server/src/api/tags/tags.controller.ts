import { Body, Controller, Delete, Get, Patch, Post, Query, Res } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import type { Context } from '@placket/core';
import { createTag, deleteTag, getTag, listTags, updateTag } from '@placket/core/tag';
import type { Response } from 'express';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { CollisionBehavior, type IfExists } from '../headers.ts';
import { CurrentPage, type PageOut, type Pager } from '../pagination.ts';
import {
  presentTag,
  type TagIn,
  type TagOut,
  type TagQueryIn,
  TagQuerySchemaIn,
  TagSchemaIn,
  TagSchemaOut,
  type TagUpdateIn,
  TagUpdateSchemaIn,
} from './tags.schemas.ts';

@Controller('v1/tags')
export class TagsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @Endpoint({ summary: 'Create a tag', needs: ['subscriber', 'write'], returns: TagSchemaOut, status: 201 })
  @ApiOkResponse({ description: 'The tag existed, and was overwritten.', standardSchema: TagSchemaOut })
  async create(
    @CurrentCaller() { newsletter }: Caller,
    @Body({ schema: TagSchemaIn }) fields: TagIn,
    @CollisionBehavior() behavior: IfExists,
    @Res({ passthrough: true }) response: Response,
  ): Promise<TagOut> {
    const ifExists = behavior === 'merge' ? 'keep' : behavior;
    const { tag, isNew } = await createTag.call(this.ctx, fields, { newsletterId: newsletter.id, ifExists });
    response.status(isNew ? 201 : 200);
    return presentTag(tag);
  }

  @Get()
  @ListEndpoint({ summary: 'List tags', area: 'subscriber', of: TagSchemaOut })
  async list(
    @CurrentCaller() { newsletter }: Caller,
    @Query({ schema: TagQuerySchemaIn }) { ids }: TagQueryIn,
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<TagOut>> {
    return paging.present(this.ctx, await listTags(this.ctx, newsletter, { ids, paging }), presentTag);
  }

  @Get(':id')
  @Endpoint({ summary: 'Retrieve a tag', needs: ['subscriber', 'read'], returns: TagSchemaOut })
  async get(@CurrentCaller() { newsletter }: Caller, @IdParam('tag') id: string): Promise<TagOut> {
    return presentTag(await getTag(this.ctx, newsletter, id));
  }

  @Patch(':id')
  @Endpoint({ summary: 'Update a tag', needs: ['subscriber', 'write'], returns: TagSchemaOut })
  async update(
    @CurrentCaller() { newsletter }: Caller,
    @IdParam('tag') id: string,
    @Body({ schema: TagUpdateSchemaIn }) fields: TagUpdateIn,
  ): Promise<TagOut> {
    const tag = await getTag(this.ctx, newsletter, id);
    return presentTag(await updateTag.call(this.ctx, tag, fields));
  }

  @Delete(':id')
  @Endpoint({ summary: 'Delete a tag', needs: ['subscriber', 'write'] })
  async delete(@CurrentCaller() { newsletter }: Caller, @IdParam('tag') id: string): Promise<void> {
    await deleteTag.call(this.ctx, await getTag(this.ctx, newsletter, id));
  }
}
