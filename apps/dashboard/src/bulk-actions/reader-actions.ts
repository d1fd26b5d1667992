import { BILLING_ACTIONS } from './billing-actions.ts';
import { EDITING_ACTIONS } from './editing-actions.ts';
import { MAILING_ACTIONS } from './mailing-actions.ts';
import type { ReaderAction } from './reader-action.ts';
import { STANDING_ACTIONS } from './standing-actions.ts';

export const ACTION_MENUS: Record<string, ReaderAction[]> = {
  Edit: EDITING_ACTIONS,
  Email: MAILING_ACTIONS,
  Billing: BILLING_ACTIONS,
  State: STANDING_ACTIONS,
};

export const READER_ACTIONS: ReaderAction[] = Object.values(ACTION_MENUS).flat();
