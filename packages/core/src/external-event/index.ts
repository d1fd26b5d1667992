export type { ExternalEvent } from '@placket/db';
export { originOf } from './origin.ts';
export { listEvents } from './selectors/list.ts';
export { EVENT_TYPES, type EventType } from './types.ts';
