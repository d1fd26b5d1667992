/** A refusal that the caller can act on. `code` is stable; anything else that is thrown is a bug. */
export abstract class ApplicationError extends Error {
  readonly code: string;
  readonly metadata: Record<string, string>;

  constructor(code: string, message: string, metadata: Record<string, string> = {}) {
    super(message);
    this.name = new.target.name;
    this.code = code;
    this.metadata = metadata;
  }
}

/** The request breaks a business rule. */
export class InvalidError extends ApplicationError {}

export class AuthenticationError extends ApplicationError {}

export class ForbiddenError extends ApplicationError {}

/** The request clashes with another one. */
export class ConflictError extends ApplicationError {}

export class TooLargeError extends ApplicationError {}

/** A service that the request needs does not answer. */
export class UnavailableError extends ApplicationError {}

export class NotFoundError extends ApplicationError {
  constructor(what: string) {
    super('not_found', `There is no such ${what}.`);
  }
}

export class RateLimitedError extends ApplicationError {
  readonly retryAfterSeconds: number;

  constructor(message: string, retryAfterSeconds: number) {
    super('rate_limited', message);
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

export function found<Row>(row: Row | null | undefined, what: string): Row {
  if (row === null || row === undefined) throw new NotFoundError(what);
  return row;
}

/** The message with which work is refused, if it is. */
export async function refusalOf(work: () => Promise<unknown>): Promise<string | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof ApplicationError) return error.message;
    throw error;
  }
}
