import { isUniqueViolation } from '@placket/db';
import type { ApplicationError } from './errors.ts';

/** For `.catch`: uniqueness is the database's rule, and this gives its refusal a name. */
export function onDuplicate(refusal: () => ApplicationError): (error: unknown) => never {
  return (error) => {
    throw isUniqueViolation(error) ? refusal() : error;
  };
}
