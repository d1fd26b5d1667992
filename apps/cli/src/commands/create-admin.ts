import type { Settings } from '@placket/config';
import { EmailAddressSchema, LineSchema } from '@placket/core';
import { publicUrl } from '@placket/core/newsletter';
import { register } from '@placket/core/user';
import { z } from 'zod';
import { printTable } from '../banner.ts';
import { withContext, withDatabase } from '../database.ts';
import { Failure } from '../failure.ts';
import { randomPassword } from '../password.ts';

const OptionsSchema = z.object({
  email: EmailAddressSchema,
  username: z.string().toLowerCase(),
  name: LineSchema(200).min(1).optional(),
});

export async function createAdmin(settings: Settings, options: unknown): Promise<void> {
  const { data, error } = OptionsSchema.safeParse(options);
  if (!data) {
    throw new Failure(error.issues.map(({ path, message }) => `--${path.join('')}: ${message}`).join(' '));
  }
  const { email, username, name = username } = data;
  const password = randomPassword();

  await withDatabase(settings, (url) =>
    withContext(settings, url, async (ctx) => {
      const user = { emailAddress: email, password, isStaff: true };
      const { newsletter, apiKey } = await register.call(ctx, user, { username, name });
      printTable('Keep these: they are not stored, and cannot be shown again.', [
        ['Sign-up page', publicUrl(ctx, newsletter)],
        ['Account', email],
        ['Password', password],
        ['API key', apiKey],
      ]);
    }),
  );
}
