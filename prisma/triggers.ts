// What the database refuses. After a change here, run `npm run new:migration -- <name>`.
import {
  appendOnly,
  protect,
  readOnly,
  transitions,
  type Triggers,
} from '../packages/db/src/triggers/declare.ts';
import { deliveryTransitions, emailTransitions, subscriberTransitions } from './transitions.ts';

export const triggers: Triggers = {
  users: [protect('user'), readOnly('id', 'createdAt')],
  newsletters: [protect('newsletter'), readOnly('id', 'createdAt')],
  api_keys: [protect('api-key'), readOnly('id', 'newsletterId', 'hash', 'scope')],
  counters: [protect('counter')],

  subscribers: [
    protect('subscriber'),
    readOnly('id', 'newsletterId', 'secondaryId', 'source', 'createdAt'),
    transitions('type', subscriberTransitions),
  ],
  subscriber_tags: [protect('subscriber')],
  deleted_subscribers: [protect('subscriber')],
  suppressions: [protect('suppression')],
  tags: [protect('tag'), readOnly('id', 'newsletterId', 'createdAt')],

  emails: [
    protect('email'),
    readOnly('id', 'newsletterId', 'source', 'createdAt'),
    transitions('status', emailTransitions),
  ],
  deliveries: [
    protect('delivery'),
    readOnly('id', 'newsletterId', 'sendId', 'kind', 'emailId', 'subscriberId'),
    transitions('status', deliveryTransitions),
  ],

  external_events: [protect('external-event'), appendOnly({ erasable: 'metadata' })],

  jobs: [protect('job'), readOnly('id', 'name', 'payload')],
  rate_limits: [protect('rate-limit')],
  idempotent_requests: [protect('idempotent-request')],
  install_keys: [protect('install-key'), readOnly('name', 'value')],
};
