import { Controller, Get, Header, Headers } from '@nestjs/common';
import { AuthenticationError, type Context, isSameSecret } from '@placket/core';
import { type Metric, readMetrics } from '@placket/core/install';
import { InjectContext } from '../context.ts';

@Controller('metrics')
export class MetricsController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  /** In Prometheus's text format. Without METRICS_TOKEN it refuses everyone. */
  @Get()
  @Header('Content-Type', 'text/plain; version=0.0.4')
  async get(@Headers('Authorization') authorization: string = ''): Promise<string> {
    const { token } = this.ctx.settings.metrics;
    if (!token || !isSameSecret(`Bearer ${token}`, authorization)) {
      throw new AuthenticationError(
        'authentication_invalid',
        'Send the header "Authorization: Bearer <METRICS_TOKEN>".',
      );
    }
    return `${(await readMetrics(this.ctx)).flatMap(format).join('\n')}\n`;
  }
}

function format({ name, help, samples }: Metric): string[] {
  const lines = samples.map(({ labels = {}, value }) => {
    const pairs = Object.entries(labels).map(([label, text]) => `${label}="${text}"`);
    return `placket_${name}${pairs.length > 0 ? `{${pairs.join()}}` : ''} ${value}`;
  });
  return [`# HELP placket_${name} ${help}`, `# TYPE placket_${name} gauge`, ...lines];
}
