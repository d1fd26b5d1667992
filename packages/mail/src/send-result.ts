import type { NodemailerError } from 'nodemailer';

export interface SendResult {
  /**
   * `deferred` was certainly not accepted, and may be tried again.
   * `uncertain` may have been accepted, so trying again could deliver it twice.
   */
  outcome: 'accepted' | 'deferred' | 'refused' | 'uncertain';
  detail: string;
}

const MAX_DETAIL = 500;

export function accepted(reply: string): SendResult {
  return { outcome: 'accepted', detail: tidy(reply) };
}

export function classifyFailure(error: NodemailerError, bodyWasSent: boolean): SendResult {
  return { outcome: outcomeOf(error, bodyWasSent), detail: tidy(error.response ?? error.message) };
}

function outcomeOf({ responseCode, command }: NodemailerError, bodyWasSent: boolean): SendResult['outcome'] {
  if (!responseCode) return bodyWasSent ? 'uncertain' : 'deferred';
  // A refused login or sender is the operator's to fix and says nothing of this recipient.
  const concernsMessage = command === 'RCPT TO' || command === 'DATA';
  return responseCode >= 500 && concernsMessage ? 'refused' : 'deferred';
}

function tidy(reply: string): string {
  return reply
    .slice(0, MAX_DETAIL)
    .toWellFormed()
    .replaceAll(/\p{Cc}+/gu, ' ');
}
