import { createHmac } from 'node:crypto';
import type { StripeEvent } from '../account/objects.ts';

export interface Endpoint {
  url: string;
  secret: string;
}

const TIMEOUT_MS = 20_000;

/** Resolves to the status of the answer, or to 0 if none came. */
export async function postEvent(
  endpoint: Endpoint,
  event: StripeEvent,
  timestamp: number,
  signal: AbortSignal,
): Promise<number> {
  const body = JSON.stringify(event, null, 2);
  const signature = createHmac('sha256', endpoint.secret).update(`${timestamp}.${body}`).digest('hex');
  try {
    const response = await fetch(endpoint.url, {
      method: 'POST',
      headers: {
        'Content-Type': 'application/json; charset=utf-8',
        'Stripe-Signature': `t=${timestamp},v1=${signature}`,
      },
      body,
      redirect: 'manual',
      signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    await response.arrayBuffer();
    return response.status;
  } catch {
    return 0;
  }
}
