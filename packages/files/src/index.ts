export { type Contents, contentsOf } from './contents.ts';
export { FileError, type FileErrorCode } from './file-error.ts';
export { FILE_LIMITS, RECORD_LIMITS } from './limits.ts';
export { type Choices, ChoicesSchema } from './list/choices.ts';
export { inspectList } from './list/inspect-list.ts';
export type { Column, Plan, Question, TablePlan } from './list/plan.ts';
export type { PlatformName } from './list/platforms.ts';
export { readList } from './list/read-list.ts';
export { type Role, ROLES } from './list/role.ts';
export type { ListRecord, ListRow, Rejection } from './list/row.ts';
export type { Post, PostRejection } from './posts/post.ts';
export { readPosts } from './posts/read-posts.ts';
export type { Upload } from './upload/part.ts';
export type { ParseAddress } from './values/address.ts';
export type { State } from './values/state.ts';
export { writeRejections } from './write/write-rejections.ts';
export { writeCsv, writeJson } from './write/write-rows.ts';
export {
  type ExportedSubscriber,
  SUBSCRIBER_COLUMNS,
  type SubscriberColumn,
  writeSubscribers,
} from './write/write-subscribers.ts';
