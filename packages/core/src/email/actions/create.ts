import { randomBytes } from 'node:crypto';
import type { Email, Newsletter } from '@placket/db';
import { deburr } from 'es-toolkit';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import type { Origin } from '../../kernel/origin.ts';
import { transact } from '../../kernel/transact.ts';
import { type EmailFields, slugTaken } from '../fields.ts';
import * as setStatus from './set-status.ts';

export type NewEmail = Pick<EmailFields, 'subject'> & Partial<EmailFields> & { status?: string };

export interface Options {
  newsletter: Newsletter;
  origin: Origin;
}

/** Creates an email as a draft, and then moves it to the status that was asked for. */
export async function call(
  ctx: Context,
  { status = 'draft', ...fields }: NewEmail,
  options: Options,
): Promise<Email> {
  const { newsletter, origin } = options;
  const now = ctx.clock.now();
  const source = origin.source === 'api' ? 'api' : 'app';
  const draft = { ...fields, source, newsletterId: newsletter.id, createdAt: now, modifiedAt: now };

  return transact(ctx, { writes: ['emails'] }, async (ctx) => {
    for (const slug of fields.slug ? [fields.slug] : slugsFor(fields.subject)) {
      const [email] = await ctx.db.email.createManyAndReturn({
        data: { ...draft, slug },
        skipDuplicates: true,
      });
      if (email) return setStatus.call(ctx, email, { status, origin });
    }
    throw slugTaken();
  });
}

export const batchCall = oneByOne(call);

function slugsFor(subject: string): string[] {
  const words = deburr(subject)
    .toLowerCase()
    .replaceAll(/['’]/g, '')
    .slice(0, 80)
    .match(/[a-z0-9]+/g);
  const slug = words?.join('-') ?? 'email';
  return [slug, `${slug}-${randomBytes(4).toString('hex')}`];
}
