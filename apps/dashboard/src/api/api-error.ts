import { uniq } from 'es-toolkit';

interface Refusal {
  code?: string;
  detail?: string | { loc: (string | number)[]; msg: string }[];
}

export class ApiError extends Error {
  readonly code: string | undefined;
  /** Messages by the name of the field that they are about. */
  readonly fields: Record<string, string>;

  constructor(
    readonly status: number,
    { code, detail = 'Something went wrong on our side.' }: Refusal,
  ) {
    super(typeof detail === 'string' ? detail : uniq(detail.map(({ msg }) => msg)).join(' '));
    this.code = code;
    this.fields =
      typeof detail === 'string' ? {} : Object.fromEntries(detail.map(({ loc, msg }) => [loc.at(-1), msg]));
  }
}

export function isRefusal(error: unknown, code: string): boolean {
  return error instanceof ApiError && error.code === code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : 'Something went wrong.';
}
