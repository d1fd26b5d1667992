// Runs the services of a Compose file as processes, each once those that it depends on are ready.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { mapValues, memoize } from 'es-toolkit';
import { freePort } from '../../apps/cli/src/ports.ts';
import { launch, type Place, run, type Running } from '../../packages/testing/src/launch.ts';
import type { Service, Services } from './compose-file.ts';
import { type Image, NODE_USER, programsOf } from './image.ts';
import { onLoopback, type Ports } from './network.ts';
import { startSubstitute } from './substitutes.ts';

export interface Containers {
  logs(name: string): string;
  exec(name: string, command: string[]): Promise<string>;
  /** Stops our services, each of which must end of its own accord and without an error. */
  down(): Promise<void>;
}

interface Host {
  folder: string;
  smtpPort: number;
  running: AsyncDisposableStack;
}

const DEFAULT_PORT = 3000;

export async function composeUp(services: Services, image: Image, host: Host): Promise<Containers> {
  assert.equal(image.user, 'node', 'The image must not run as root.');
  const ports: Ports = { 'smtp.example.com': { inside: 587, here: host.smtpPort } };
  for (const [name, service] of Object.entries(services)) {
    ports[name] = service.image
      ? await startSubstitute(service, host)
      : { inside: Number(service.environment['PORT'] ?? DEFAULT_PORT), here: await freePort() };
  }

  const processes = new Map<string, Running>();
  const serviceOf = (name: string): Service => services[name] ?? assert.fail(`There is no ${name} service.`);
  const local = (name: string, text: string): string => onLoopback(text, name, services, ports);

  const placeOf = memoize((name: string): Place => {
    const env = { ...image.env, ...serviceOf(name).environment };
    assert.equal(env['BIND_ADDRESS'], '0.0.0.0', `No other container could reach ${name}.`);
    const here = {
      PATH: `${programsOf(image)}:/usr/bin:/bin`,
      BIND_ADDRESS: '127.0.0.1',
      PORT: String(ports[name]?.here),
      DATA_DIR: volumeLike(path.join(image.root, env['DATA_DIR'] ?? ''), host.folder),
    };
    const variables = { ...mapValues(env, (value) => local(name, value)), ...here };
    return { cwd: image.workdir, env: variables, ...NODE_USER };
  });
  const start = (name: string, command: string[]): Running =>
    launch(
      command.map((word) => local(name, word)),
      placeOf(name),
    );

  const up = memoize(async (name: string): Promise<void> => {
    const { image: isSubstituted, command, depends_on, healthcheck } = serviceOf(name);
    if (isSubstituted) return;
    await Promise.all(Object.keys(depends_on).map(up));

    const container = host.running.use(start(name, command));
    processes.set(name, container);
    if (healthcheck) {
      await container.waitUntil(async () => (await start(name, healthcheck.test.slice(1)).exited) === 0);
    } else assert.equal(await container.exited, 0, `${name} failed:\n${container.output()}`);
  });
  // Every start is awaited, so that none is left running by the failure of another.
  for (const result of await Promise.allSettled(Object.keys(services).map(up))) {
    if (result.status === 'rejected') throw result.reason;
  }

  return {
    logs: (name) => processes.get(name)?.output() ?? '',
    exec: (name, command) => run(command, placeOf(name)),
    async down(): Promise<void> {
      for (const [name, container] of [...processes].toReversed()) {
        assert.equal(await container.stop(), 0, `${name} did not stop cleanly:\n${container.output()}`);
      }
    },
  };
}

/** Docker gives a new volume the owner of the image's folder that it covers. */
function volumeLike(covered: string, parent: string): string {
  const { uid, gid } = fs.statSync(covered);
  const volume = fs.mkdtempSync(path.join(parent, 'data-'));
  fs.chownSync(volume, uid, gid);
  return volume;
}
