import type { Schemas } from '../api/client.ts';
import type { Look } from '../layout/status.tsx';

export const WEBHOOK_LOOKS: Record<Schemas['Webhook']['status'], Look> = {
  enabled: ['On', 'green'],
  disabled: ['Off', 'gray'],
};

export const WEBHOOK_ATTEMPT_LOOKS: Record<Schemas['WebhookAttempt']['status'], Look> = {
  unattempted: ['Waiting', 'yellow'],
  successful: ['Delivered', 'green'],
  failed: ['Failed', 'red'],
};
