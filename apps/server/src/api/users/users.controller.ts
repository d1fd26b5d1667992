import { Body, Controller, Delete, Get, Patch, Post } from '@nestjs/common';
import type { Context } from '@placket/core';
import { type Permissions, requireAll } from '@placket/core/api-key';
import {
  getTeammate,
  invite,
  listTeam,
  removeTeammate,
  setPermissions,
  type Teammate,
} from '@placket/core/membership';
import { ownerOf } from '@placket/core/user';
import type { z } from 'zod';
import { InjectContext } from '../../context.ts';
import { type Caller, CurrentCaller } from '../caller.ts';
import { camelCaseKeys } from '../camel-case-keys.ts';
import { Endpoint, IdParam, ListEndpoint } from '../endpoint.ts';
import { OnlyPage, type PageOut, type Pager } from '../pagination.ts';
import {
  AccountSchemaOut,
  presentTeammate,
  type UserOut,
  UserSchemaIn,
  UserSchemaOut,
  UserUpdateSchemaIn,
} from './users.schemas.ts';

@Controller('v1')
export class UsersController {
  constructor(@InjectContext() private readonly ctx: Context) {}

  @Get('accounts/me')
  @Endpoint({ summary: 'See whose key this is', needs: 'depends', returns: AccountSchemaOut })
  async me(@CurrentCaller() { newsletter, user }: Caller): Promise<object> {
    return {
      username: newsletter.username,
      email_address: (user ?? (await ownerOf(this.ctx, newsletter))).emailAddress,
    };
  }

  @Post('users')
  @Endpoint({
    summary: 'Invite a teammate',
    needs: ['administrivia', 'write'],
    returns: UserSchemaOut,
    status: 201,
  })
  async invite(
    @CurrentCaller() caller: Caller,
    @Body({ schema: UserSchemaIn }) input: z.output<typeof UserSchemaIn>,
  ): Promise<UserOut> {
    requireAll(caller.permissions, input.permissions);
    return presentTeammate(await invite.call(this.ctx, camelCaseKeys(input), caller.newsletter));
  }

  @Get('users')
  @ListEndpoint({ summary: 'List the team', area: 'administrivia', of: UserSchemaOut })
  async list(@CurrentCaller() { newsletter }: Caller, @OnlyPage() paging: Pager): Promise<PageOut<UserOut>> {
    return paging.present(this.ctx, await listTeam(this.ctx, newsletter, paging), presentTeammate);
  }

  @Get('users/:id')
  @Endpoint({ summary: 'Retrieve a teammate', needs: ['administrivia', 'read'], returns: UserSchemaOut })
  async get(@CurrentCaller() { newsletter }: Caller, @IdParam('membership') id: string): Promise<UserOut> {
    return presentTeammate(await getTeammate(this.ctx, newsletter, id));
  }

  @Patch('users/:id')
  @Endpoint({
    summary: 'Change a teammate’s rights',
    needs: ['administrivia', 'write'],
    returns: UserSchemaOut,
  })
  async update(
    @CurrentCaller() caller: Caller,
    @IdParam('membership') id: string,
    @Body({ schema: UserUpdateSchemaIn }) { permissions }: { permissions: Permissions },
  ): Promise<UserOut> {
    requireAll(caller.permissions, permissions);
    return presentTeammate(
      await setPermissions.call(this.ctx, await this.subordinate(caller, id), permissions),
    );
  }

  @Delete('users/:id')
  @Endpoint({ summary: 'Remove a teammate, or withdraw an invitation', needs: ['administrivia', 'write'] })
  async remove(@CurrentCaller() caller: Caller, @IdParam('membership') id: string): Promise<void> {
    await removeTeammate.call(this.ctx, await this.subordinate(caller, id));
  }

  private async subordinate({ newsletter, permissions }: Caller, id: string): Promise<Teammate> {
    const teammate = await getTeammate(this.ctx, newsletter, id);
    requireAll(permissions, teammate.permissions);
    return teammate;
  }
}
