import type { Newsletter } from '@placket/db';
import type { Permissions } from '../../api-key/permissions.ts';
import type { Context } from '../../kernel/context.ts';
import { InvalidError } from '../../kernel/errors.ts';
import { onDuplicate } from '../../kernel/on-duplicate.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { DAY } from '../../kernel/time.ts';
import { transact } from '../../kernel/transact.ts';
import { signFor } from '../../link/signature.ts';
import { assertNotSuspended } from '../../newsletter/sender.ts';
import * as queueNotice from '../../notice/actions/queue.ts';
import { compileNotice } from '../../notice/compile.ts';
import * as enforceLimit from '../../rate-limit/actions/enforce.ts';
import { invitationLimit } from '../../rate-limit/limits.ts';
import { ownerOf } from '../../user/selectors/find.ts';
import { getTeammate, type Teammate } from '../selectors/team.ts';

const INVITATION = {
  subject: 'You are invited to work on {{ name }}',
  body: 'The people behind {{ name }} have asked you to join them. The invitation is good for two weeks.',
  action: { label: 'See the invitation', variable: 'url' },
};

/** Mails someone an invitation to a newsletter's team. */
export async function call(
  ctx: Context,
  fields: { emailAddress: string; permissions: Permissions },
  newsletter: Newsletter,
): Promise<Teammate> {
  const { id: newsletterId, name } = newsletter;
  assertNotSuspended(newsletter);
  await enforceLimit.call(ctx, invitationLimit(newsletterId));
  if ((await ownerOf(ctx, newsletter)).emailAddress === fields.emailAddress) throw onTeam();

  return transact(ctx, { writes: ['memberships'] }, async (ctx) => {
    const { id } = await ctx.db.membership
      .create({ data: { ...fields, newsletterId, createdAt: ctx.clock.now() } })
      .catch(onDuplicate(onTeam));

    const url = `${ctx.settings.baseUrl}/dashboard/invitation/${signFor(ctx, 'invitation', { id, lifetime: 14 * DAY })}`;
    await queueNotice.call(ctx, {
      to: fields.emailAddress,
      content: compileNotice(INVITATION)({ name, url }),
    });
    return getTeammate(ctx, newsletter, id);
  });
}

export const batchCall = oneByOne(call);

function onTeam(): InvalidError {
  return new InvalidError('user_already_exists', 'This address is on the team, or has been invited.');
}
