import express, { type ErrorRequestHandler, type Request, type Response, type Router } from 'express';
import { type Account, newId } from '../account/account.ts';
import { asRefusal, Refusal } from '../account/errors.ts';
import { answer, type Call } from './answer.ts';
import { type Cue, type Faults, nextFault } from './faults.ts';

export interface LoggedRequest extends Call {
  status: number | 'hang up' | 'hang up after';
  at: Date;
}

interface Api {
  account: Account;
  secretKey: string;
  faults: Faults;
  requests: LoggedRequest[];
  now(): Date;
}

const MAX_LOGGED = 50_000;

export function apiRouter(api: Api): Router {
  return express
    .Router()
    .use(express.urlencoded({ extended: true }))
    .use((request, response) => serve(api, request, response))
    .use(sendError);
}

async function serve(api: Api, request: Request, response: Response): Promise<void> {
  const at = api.now();
  const call = {
    method: request.method,
    path: request.baseUrl + request.path,
    params: { ...request.query, ...request.body },
  };
  const fault = nextFault(api.faults, api.account.now());
  if (fault === 'hang up' || fault === 'hang up after') {
    if (fault === 'hang up after') await attempt(api, request, call);
    log(api, { ...call, status: fault, at });
    request.socket.destroy();
    return;
  }

  const body = await attempt(api, request, call, fault);
  const status = body instanceof Refusal ? body.status : 200;
  log(api, { ...call, status, at });
  response.status(status).set('Request-Id', newId('req')).json(body);
}

async function attempt(api: Api, request: Request, call: Call, fault?: Cue): Promise<object> {
  try {
    if (fault === 429) throw new Refusal(429, 'Too many requests.', { code: 'rate_limit' });
    if (typeof fault === 'number') throw new Refusal(fault, 'The stand-in was told to fail.');
    if (typeof fault === 'function') await fault();
    if (request.get('Authorization') !== `Bearer ${api.secretKey}`) {
      throw new Refusal(401, 'Invalid API key.');
    }
    return answer(api.account, call, request.get('Idempotency-Key'));
  } catch (error) {
    return asRefusal(error);
  }
}

function log({ requests }: Api, request: LoggedRequest): void {
  if (requests.length >= MAX_LOGGED) requests.splice(0, MAX_LOGGED / 10);
  requests.push(request);
}

const sendError: ErrorRequestHandler = (error, _request, response, _next) => {
  const refusal = asRefusal(error);
  response.status(refusal.status).json(refusal);
};
