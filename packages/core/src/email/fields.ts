import type { Email } from '@placket/db';
import { InvalidError } from '../kernel/errors.ts';
import type { Metadata } from '../kernel/values.ts';

type Editable =
  | 'subject'
  | 'body'
  | 'slug'
  | 'description'
  | 'canonicalUrl'
  | 'image'
  | 'featured'
  | 'type'
  | 'secondaryId'
  | 'publishedAt';

/** What an author may set. */
export type EmailFields = Pick<Email, Editable> & { metadata: Metadata };

export function slugTaken(): InvalidError {
  return new InvalidError('slug_invalid', 'Another email has this slug.');
}
