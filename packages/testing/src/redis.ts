import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '@placket/cli/ports';
import { findProgram } from './programs.ts';

export interface TestRedis {
  url: string;
  stop(): Promise<unknown>;
}

const program = findProgram('redis-server');

export const hasRedis: boolean = Boolean(program ?? process.env['TEST_HAS_DOCKER']);

export async function startRedis(): Promise<TestRedis> {
  if (!program) return startContainer();

  const port = await freePort();
  const server = spawn(program, ['--port', String(port), '--bind', '127.0.0.1', '--save', '']);
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /ready to accept/i.test(String(text)) && resolve(undefined));
    server.on('exit', () => reject(new Error('redis-server did not start.')));
  });
  return { url: `redis://127.0.0.1:${port}`, stop: () => (server.kill(), once(server, 'exit')) };
}

async function startContainer(): Promise<TestRedis> {
  const { GenericContainer } = await import('testcontainers');
  const container = await new GenericContainer('redis:8').withExposedPorts(6379).start();
  return {
    url: `redis://${container.getHost()}:${container.getMappedPort(6379)}`,
    stop: () => container.stop(),
  };
}
