import { Controller, Get } from '@nestjs/common';
import { z } from 'zod';
import { Endpoint } from '../endpoint.ts';

@Controller('v1/ping')
export class PingController {
  @Get()
  @Endpoint({
    summary: 'Check that the API answers, and that a key is valid if one is sent',
    needs: 'nothing',
    returns: z.object({}),
  })
  get(): object {
    return {};
  }
}
