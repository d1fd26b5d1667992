import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import type { Context } from '@placket/core';
import { AdminModule } from './admin/admin.module.ts';
import { ApiModule } from './api/api.module.ts';
import { AuthModule } from './auth/auth.module.ts';
import { CONTEXT } from './context.ts';
import { HealthModule } from './health/health.module.ts';
import { HooksModule } from './hooks/hooks.module.ts';
import { ErrorFilter } from './http/error.filter.ts';
import { ReaderModule } from './reader/reader.module.ts';

@Module({})
export class ServerModule {
  static for(ctx: Context): DynamicModule {
    return {
      module: ServerModule,
      global: true,
      // The reader's pages come last, because `/:username` matches anything.
      imports: [HealthModule, ApiModule, AuthModule, AdminModule, HooksModule, ReaderModule],
      providers: [
        { provide: CONTEXT, useValue: ctx },
        { provide: APP_FILTER, useClass: ErrorFilter },
      ],
      exports: [CONTEXT],
    };
  }
}
