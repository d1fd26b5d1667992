import { Body, Controller, Delete, Get, Patch, Post, Query, Req, UploadedFile } from '@nestjs/common';
import { type Context, type Metadata, MetadataSchema } from '@placket/core';
import { deleteImage, getImage, listImages, updateImage, uploadImage } from '@placket/core/image';
import type { Request } from 'express';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { LiveDangerously } from '../headers.ts';
import { CurrentPage, type PageOut, type Pager } from '../pagination.ts';
import { uploadMetadata } from '../upload.ts';
import {
  type ImageOut,
  ImageQuerySchemaIn,
  ImageSchemaOut,
  ImageUpdateSchemaIn,
  presentImage,
} from './images.schemas.ts';

const MAX_IMAGE_BYTES = 10 * 1024 * 1024;

@Controller('v1/images')
export class ImagesController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Post()
  @Endpoint({
    summary: 'Upload an image',
    needs: ['email', 'write'],
    upload: { field: 'image', maxBytes: MAX_IMAGE_BYTES },
    returns: ImageSchemaOut,
    status: 201,
  })
  async create(
    @CurrentCaller() { newsletter }: Caller,
    @UploadedFile() { buffer }: { buffer: Buffer },
    @Req() request: Request,
    @LiveDangerously() allowsSvg: boolean,
  ): Promise<ImageOut> {
    const options = {
      newsletterId: newsletter.id,
      metadata: uploadMetadata(request, MetadataSchema),
      allowsSvg,
    };
    return presentImage(this.ctx, await uploadImage.call(this.ctx, buffer, options));
  }

  @Get()
  @ListEndpoint({ summary: 'List images', area: 'email', of: ImageSchemaOut })
  async list(
    @CurrentCaller() { newsletter }: Caller,
    @Query({ schema: ImageQuerySchemaIn }) { ids }: { ids?: string[] },
    @CurrentPage() paging: Pager,
  ): Promise<PageOut<ImageOut>> {
    return paging.present(this.ctx, await listImages(this.ctx, newsletter.id, { ids, paging }), (image) =>
      presentImage(this.ctx, image),
    );
  }

  @Patch(':id')
  @Endpoint({ summary: 'Update an image’s metadata', needs: ['email', 'write'], returns: ImageSchemaOut })
  async update(
    @CurrentCaller() { newsletter }: Caller,
    @IdParam('image') id: string,
    @Body({ schema: ImageUpdateSchemaIn }) fields: { metadata?: Metadata },
  ): Promise<ImageOut> {
    return presentImage(
      this.ctx,
      await updateImage.call(this.ctx, await getImage(this.ctx, newsletter.id, id), fields),
    );
  }

  @Delete(':id')
  @Endpoint({ summary: 'Delete an image', needs: ['email', 'write'] })
  async delete(@CurrentCaller() { newsletter }: Caller, @IdParam('image') id: string): Promise<void> {
    await deleteImage.call(this.ctx, await getImage(this.ctx, newsletter.id, id));
  }
}
