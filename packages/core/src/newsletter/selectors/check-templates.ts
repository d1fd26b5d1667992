import type { Newsletter } from '@placket/db';
import { compileEmail, compileLetter } from '@placket/mail';
import { confirmation, reminder, welcome } from '../../delivery/letters.ts';
import { sharedSource } from '../../email/selectors/source.ts';
import { refusingBadTemplates } from '../../email/template-error.ts';
import type { Context } from '../../kernel/context.ts';
import type { NewsletterFields } from '../fields.ts';

/** Refuses a broken header, footer or letter when it is saved, rather than when a reader is waiting for it. */
export async function checkTemplates(
  ctx: Context,
  newsletter: Newsletter,
  changed: Partial<NewsletterFields>,
): Promise<void> {
  const has = (pattern: RegExp): boolean =>
    Object.entries(changed).some(([field, text]) => text && pattern.test(field));
  const shared = await sharedSource(ctx, newsletter);

  if (has(/^(header|footer)$/)) {
    refusingBadTemplates(() => compileEmail({ ...shared, subject: '', body: '' }));
  }
  for (const [name, letter] of Object.entries({ confirmation, reminder, welcome })) {
    if (has(new RegExp(`^${name}(Subject|Text)$`))) {
      refusingBadTemplates(() => compileLetter({ ...shared, ...letter(newsletter) }), name);
    }
  }
}
