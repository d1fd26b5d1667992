export type { Settings } from '@placket/config';
export type { Clock, Context } from './kernel/context.ts';
export * from './kernel/errors.ts';
export { formatId, type IdKind, parseId } from './kernel/ids.ts';
export { createLogger, frameworkLogger, type Logger, withLogFields } from './kernel/log.ts';
export type { Origin, Source } from './kernel/origin.ts';
export type { Page, Paging } from './kernel/page.ts';
export type { Outcome } from './kernel/in-chunks.ts';
export {
  EmailAddressSchema,
  LineSchema,
  type Metadata,
  MetadataSchema,
  TextSchema,
  WebUrlSchema,
} from './kernel/values.ts';
