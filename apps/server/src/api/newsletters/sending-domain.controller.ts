import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Context } from '@placket/core';
import { checkDomain, getNewsletter } from '@placket/core/newsletter';
import { z } from 'zod';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { Endpoint, IdParam } from '../endpoint.ts';
import { TimeSchemaOut } from '../fields.ts';

const SendingDomainSchemaOut = z
  .object({
    id: z.string(),
    domain: z.string(),
    status: z.enum(['valid', 'invalid', 'none']),
    checked_date: TimeSchemaOut,
    warnings: z.array(z.string()),
    requirements: z.array(
      z.object({
        record_type: z.literal('TXT'),
        name: z.string(),
        required_value: z.string(),
        is_valid: z.boolean(),
        current_values: z.array(z.string()),
        context: z.literal('manual'),
      }),
    ),
    findings: z.array(
      z.object({
        check: z.enum(['spf', 'dkim', 'dmarc']),
        status: z.enum(['ok', 'warning', 'problem', 'unknown']),
        message: z.string(),
        record: z.object({ name: z.string(), value: z.string() }).optional(),
      }),
    ),
  })
  .meta({ id: 'SendingDomain' });

@ApiTags('Newsletters')
@Controller('v1/newsletters/:id/sending-domain')
export class SendingDomainController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get()
  @Endpoint({
    summary: 'Check the sending domain’s SPF, DKIM and DMARC',
    needs: ['administrivia', 'read'],
    returns: SendingDomainSchemaOut,
  })
  async check(
    @CurrentCaller() { reach }: Caller,
    @IdParam('newsletter') id: string,
  ): Promise<z.output<typeof SendingDomainSchemaOut>> {
    const { domain, findings } = await checkDomain(this.ctx, await getNewsletter(this.ctx, reach, id));
    const has = (wanted: string): boolean => findings.some(({ status }) => status === wanted);

    return {
      id: domain,
      domain,
      findings,
      status: has('problem') ? 'invalid' : has('ok') ? 'valid' : 'none',
      checked_date: this.ctx.clock.now().toISOString(),
      warnings: findings.filter(({ status }) => status !== 'ok').map(({ message }) => message),
      requirements: findings.flatMap(({ record, status }) =>
        record
          ? [
              {
                record_type: 'TXT',
                name: record.name,
                required_value: record.value,
                is_valid: status === 'ok',
                current_values: [],
                context: 'manual',
              },
            ]
          : [],
      ),
    };
  }
}
