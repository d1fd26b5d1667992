import type { NodemailerError } from 'nodemailer';
import { diagnose, type Fault, tidy } from './diagnose.ts';

export interface SendResult {
  /**
   * - `deferred`: certainly not accepted, and may be tried again.
   * - `hard_bounce`: the address does not exist.
   * - `soft_bounce`: the mailbox is full, disabled or out of reach. It counts against the reader after repeats.
   * - `failed`: this message was refused, through no fault of the reader.
   * - `blocked`: our login, sender or reputation was refused. Nothing was sent, and the next would fare the same.
   * - `uncertain`: may have been accepted, so trying again could deliver it twice.
   */
  outcome: 'accepted' | 'deferred' | 'hard_bounce' | 'soft_bounce' | 'failed' | 'blocked' | 'uncertain';
  detail: string;
  /** For `blocked`: the server had heard of the reader by then, so its policy may be about them alone. */
  mayBeAboutReader?: boolean;
}

const OUTCOMES: Record<Fault, SendResult['outcome']> = {
  address: 'hard_bounce',
  mailbox: 'soft_bounce',
  sender: 'blocked',
  message: 'failed',
  unclear: 'failed',
};

export function classifyFailure(error: NodemailerError, bodyWasSent: boolean): SendResult {
  const outcome = outcomeOf(error, bodyWasSent);
  const mayBeAboutReader = outcome === 'blocked' && ['RCPT TO', 'DATA'].includes(error.command ?? '');
  return {
    outcome,
    detail: tidy(error.response ?? describe(error)),
    ...(mayBeAboutReader && { mayBeAboutReader }),
  };
}

/** OpenSSL's words for a server that answered in plain text. */
function describe({ message }: NodemailerError): string {
  return message.includes('wrong version number')
    ? 'The mail server does not start with TLS on this port. Use smtp:// rather than smtps://.'
    : message;
}

function outcomeOf(
  { code, command, response = '', responseCode = 0 }: NodemailerError,
  bodyWasSent: boolean,
): SendResult['outcome'] {
  if (responseCode < 400) {
    if (bodyWasSent) return 'uncertain';
    return code === 'EAUTH' || code === 'ENOAUTH' ? 'blocked' : 'deferred';
  }
  if (responseCode < 500) return 'deferred';

  const fault = diagnose(response);
  // Until RCPT the server has not heard of the reader, whatever its reply says.
  if (command !== 'RCPT TO' && command !== 'DATA') {
    return command === 'MAIL FROM' && responseCode === 552 && fault === 'message' ? 'failed' : 'blocked';
  }
  if (fault !== 'unclear') return OUTCOMES[fault];
  if (responseCode === 552 && command === 'RCPT TO') return 'soft_bounce';
  return [530, 535, 554].includes(responseCode) ? 'blocked' : 'failed';
}
