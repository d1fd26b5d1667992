export type { StripeEvent, Subscription } from './account/objects.ts';
export type { Cue } from './api/faults.ts';
export type { LoggedRequest } from './api/router.ts';
export type { SubscribeOptions } from './controls.ts';
export { startStripe, type StripeOptions, type StripeStandIn } from './start.ts';
export type { Webhook } from './webhooks/courier.ts';
