// Importing this gives a test file its own database and SMTP server, emptied before each test.
export * as given from './given.ts';
export { clock, configure, ctx, logs, newsletter, origin, smtp } from './harness.ts';
export { eventsOf, eventTypesOf, jobs, reload, statementsDuring } from './inspect.ts';
export { masked } from './mask.ts';
export { linkIn } from './smtp.ts';
