import type { Email, Newsletter } from '@placket/db';
import type { Context } from '../kernel/context.ts';
import { publicUrl } from '../newsletter/urls.ts';

export function archiveUrl(ctx: Context, newsletter: Newsletter, email: Pick<Email, 'slug'>): string {
  return `${publicUrl(ctx, newsletter)}/archive/${email.slug}`;
}
