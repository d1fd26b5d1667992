export * as pruneStripeEvents from './actions/prune.ts';
export * as receiveStripeEvent from './actions/receive.ts';
