import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import type { Context } from '@placket/core';
import { trackClick, trackOpen } from '@placket/core/delivery';
import { readTarget, readTrackingToken } from '@placket/core/link';
import type { Request, Response } from 'express';
import { InjectContext } from '../context.ts';

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');

/** The one place where a GET is noted. The reader gets their picture or their page whether or not that works. */
@Controller('track/:token')
export class TrackController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get()
  async open(@Req() request: Request, @Res() response: Response): Promise<void> {
    await this.note(request, (id) => trackOpen.call(this.ctx, id));
    response.type('gif').set('Cross-Origin-Resource-Policy', 'cross-origin').send(PIXEL);
  }

  @Get(':target')
  async click(
    @Param('target') target: string,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const url = readTarget(this.ctx, target);
    await this.note(request, (id) => trackClick.call(this.ctx, id, url));

    // Express would also encode characters that a header can carry, and some sites tell the difference.
    response
      .status(302)
      .set('Location', url.replaceAll(/[^!-~]+/g, encodeURIComponent))
      .end();
  }

  private async note(
    { method, params }: Request,
    action: (deliveryId: string) => Promise<void>,
  ): Promise<void> {
    try {
      if (method === 'GET') await action(readTrackingToken(this.ctx, String(params['token'])));
    } catch (error) {
      this.ctx.log.warn({ err: error }, 'could not track');
    }
  }
}
