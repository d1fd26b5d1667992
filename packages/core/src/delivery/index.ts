export { type Delivery, DeliveryStatus } from '@placket/db';
export * as deliver from './actions/deliver.ts';
export { listDeliveries } from './selectors/list.ts';
