import supertest from 'supertest';
import { checkContract } from './contract.ts';

type Call = (path: string, body?: object | string) => supertest.Test;
export type Client = Record<'get' | 'head' | 'post' | 'patch' | 'delete', Call>;

/** A client for one server. It takes paths or whole links, and holds every `/v1` response to the contract. */
export function clientFor(url: string, headers: () => Record<string, string> = () => ({})): Client {
  const call =
    (method: keyof Client): Call =>
    (link, body) => {
      const path = link.replace(/^https?:\/\/[^/]+/, '');
      return supertest(url)
        [method](path)
        .set(headers())
        .send(body)
        .expect((response) => checkContract(method, path, response));
    };
  return {
    get: call('get'),
    head: call('head'),
    post: call('post'),
    patch: call('patch'),
    delete: call('delete'),
  };
}

export function token(apiKey: string): Record<string, string> {
  return { Authorization: `Token ${apiKey}` };
}
