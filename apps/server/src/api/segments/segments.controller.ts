import { Body, Controller, Delete, Get, Patch, Post } from '@nestjs/common';
import type { Context } from '@placket/core';
import { createSegment, deleteSegment, getSegment, listSegments, updateSegment } from '@placket/core/segment';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { OnlyPage, type PageOut, type Pager } from '../pagination.ts';
import {
  presentSegment,
  type SegmentIn,
  type SegmentOut,
  SegmentSchemaIn,
  SegmentSchemaOut,
  SegmentUpdateSchemaIn,
} from './segments.schemas.ts';

@Controller('v1/segments')
export class SegmentsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @Endpoint({
    summary: 'Create a segment',
    needs: ['subscriber', 'write'],
    returns: SegmentSchemaOut,
    status: 201,
  })
  async create(
    @CurrentCaller() { newsletter }: Caller,
    @Body({ schema: SegmentSchemaIn }) fields: SegmentIn,
  ): Promise<SegmentOut> {
    return presentSegment(await createSegment.call(this.ctx, fields, newsletter.id));
  }

  @Get()
  @ListEndpoint({ summary: 'List segments', area: 'subscriber', of: SegmentSchemaOut })
  async list(
    @CurrentCaller() { newsletter }: Caller,
    @OnlyPage() paging: Pager,
  ): Promise<PageOut<SegmentOut>> {
    return paging.present(this.ctx, await listSegments(this.ctx, newsletter.id, paging), presentSegment);
  }

  @Get(':id')
  @Endpoint({ summary: 'Retrieve a segment', needs: ['subscriber', 'read'], returns: SegmentSchemaOut })
  async get(@CurrentCaller() { newsletter }: Caller, @IdParam('segment') id: string): Promise<SegmentOut> {
    return presentSegment(await getSegment(this.ctx, newsletter.id, id));
  }

  @Patch(':id')
  @Endpoint({ summary: 'Update a segment', needs: ['subscriber', 'write'], returns: SegmentSchemaOut })
  async update(
    @CurrentCaller() { newsletter }: Caller,
    @IdParam('segment') id: string,
    @Body({ schema: SegmentUpdateSchemaIn }) fields: Partial<SegmentIn>,
  ): Promise<SegmentOut> {
    return presentSegment(
      await updateSegment.call(this.ctx, await getSegment(this.ctx, newsletter.id, id), fields),
    );
  }

  @Delete(':id')
  @Endpoint({ summary: 'Delete a segment', needs: ['subscriber', 'write'] })
  async delete(@CurrentCaller() { newsletter }: Caller, @IdParam('segment') id: string): Promise<void> {
    await deleteSegment.call(this.ctx, await getSegment(this.ctx, newsletter.id, id));
  }
}
