import assert from 'node:assert/strict';
import type { Services } from './compose-file.ts';

/** The port on which a service listens in its container, and the loopback port that it has here. */
export type Ports = Record<string, { inside: number; here: number }>;

/** Rewrites the addresses in one service's settings or commands. One that nothing answers is an error. */
export function onLoopback(text: string, self: string, services: Services, ports: Ports): string {
  const routes = new Map<string, number>();
  for (const [name, { inside, here }] of Object.entries(ports)) {
    routes.set(`${name}:${inside}`, here);
    if (name === self) routes.set(`127.0.0.1:${inside}`, here);
    for (const published of services[name]?.ports ?? []) {
      // Another port of an image, such as the inbox's page, is only ever printed.
      const [outer, inner] = published.split(':').slice(-2);
      if (Number(inner) === inside || services[name]?.image) routes.set(`localhost:${outer}`, here);
    }
  }

  return text.replaceAll(/(\/\/(?:[^\s/@]*@)?)([\w.:-]+)/g, (_, start: string, address: string) => {
    const port = routes.get(address) ?? assert.fail(`${self} names ${address}, where nothing listens.`);
    return `${start}127.0.0.1:${port}`;
  });
}
