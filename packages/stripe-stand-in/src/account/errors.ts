interface Details {
  type?: 'api_error' | 'idempotency_error' | 'invalid_request_error';
  code?: string;
  param?: string;
}

export class Refusal extends Error {
  readonly status: number;
  readonly details: Details;

  constructor(status: number, message: string, details: Details = {}) {
    super(message);
    this.status = status;
    this.details = details;
  }

  toJSON(): object {
    const type = this.status >= 500 ? 'api_error' : 'invalid_request_error';
    return { error: { type, message: this.message, ...this.details } };
  }
}

export function invalid(message: string, param?: string): Refusal {
  return new Refusal(400, message, { param });
}

export function missing(id: string, param?: string): Refusal {
  return new Refusal(param ? 400 : 404, `No such object: '${id}'`, {
    code: 'resource_missing',
    param: param ?? 'id',
  });
}

export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  // Express marks what it cannot read, such as an oversized body, with a status.
  const status = error instanceof Error && 'status' in error ? Number(error.status) : 500;
  return new Refusal(status, String(error));
}
