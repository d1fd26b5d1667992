import { freePort } from '@placket/cli/ports';
import { launch } from './launch.ts';
import { findProgram } from './programs.ts';

export interface TestRedis extends AsyncDisposable {
  url: string;
}

const isInstalled = findProgram('redis-server') !== undefined;

export const hasRedis: boolean = isInstalled || Boolean(process.env['TEST_HAS_DOCKER']);

/** One that keeps nothing on disk. */
export function startRedis(): Promise<TestRedis> {
  return isInstalled || !hasRedis ? launchRedis(['redis-server', '--save', '']) : startContainer();
}

export async function launchRedis(command: string[], cwd?: string): Promise<TestRedis> {
  const port = await freePort();
  const server = launch([...command, '--bind', '127.0.0.1', '--port', String(port)], { cwd });
  await server.waitUntil(() => /ready to accept/i.test(server.output()));
  return { url: `redis://127.0.0.1:${port}`, [Symbol.asyncDispose]: () => server[Symbol.asyncDispose]() };
}

async function startContainer(): Promise<TestRedis> {
  const { GenericContainer } = await import('testcontainers');
  const container = await new GenericContainer('redis:8').withExposedPorts(6379).start();
  return {
    url: `redis://${container.getHost()}:${container.getMappedPort(6379)}`,
    [Symbol.asyncDispose]: () => container[Symbol.asyncDispose](),
  };
}
