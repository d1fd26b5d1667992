import { randomBytes } from 'node:crypto';
import { withSession } from '../session.ts';

export interface ScratchDatabase {
  name: string;
  url: string;
  drop(): Promise<void>;
}

export async function createScratchDatabase(
  serverUrl: string,
  template: string = 'template1',
): Promise<ScratchDatabase> {
  const name = `scratch_${randomBytes(8).toString('hex')}`;
  const run = async (statement: string): Promise<void> => {
    await withSession(serverUrl, (session) => session.query(statement));
  };

  await run(`CREATE DATABASE ${name} TEMPLATE ${template}`);
  return { name, url: new URL(name, serverUrl).href, drop: () => run(`DROP DATABASE ${name} WITH (FORCE)`) };
}
