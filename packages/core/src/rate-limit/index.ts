export * as consumeRateLimit from './actions/consume.ts';
export * as pruneRateLimits from './actions/prune.ts';
export { apiLimit } from './limits.ts';
