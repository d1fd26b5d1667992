import { uniq, upperFirst } from 'es-toolkit';

interface Issue {
  loc: (string | number)[];
  msg: string;
}

interface Refusal {
  code?: string;
  detail?: string | Issue[];
}

export class ApiError extends Error {
  readonly code: string | undefined;
  /** Messages by the name of the field that they are about. */
  readonly fields: Record<string, string>;

  constructor(
    readonly status: number,
    { code, detail = 'Something went wrong on our side.' }: Refusal,
  ) {
    super(typeof detail === 'string' ? detail : uniq(detail.map(withFieldName)).join(' '));
    this.code = code;
    this.fields =
      typeof detail === 'string' ? {} : Object.fromEntries(detail.map(({ loc, msg }) => [loc.at(-1), msg]));
  }
}

/** `loc` starts with where in the request the field is, which means nothing to a writer. */
function withFieldName({ loc, msg }: Issue): string {
  const field = loc.slice(2).findLast((key) => typeof key === 'string');
  return field ? `${upperFirst(field.replaceAll('_', ' '))}: ${msg}` : msg;
}

export function isRefusal(error: unknown, code: string): boolean {
  return error instanceof ApiError && error.code === code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : 'Something went wrong.';
}
