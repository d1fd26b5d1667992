// The journey, through the containers that `docker compose up --wait` has started.
import { z } from 'zod';
import { run } from '../../packages/testing/src/launch.ts';
import { root } from '../steps.js';
import { walkJourney } from './journey.ts';

const MAILPIT = 'http://127.0.0.1:8025/api/v1';
const FoundSchema = z.object({ messages: z.array(z.object({ ID: z.string() })) });
const MessageSchema = z.object({ Text: z.string() }).transform(({ Text }) => ({ text: Text }));

const read = async (path: string): Promise<unknown> => (await fetch(MAILPIT + path)).json();

const printed = await run(['docker', 'compose', 'logs', '--no-color', 'migrate'], {
  cwd: root,
  env: process.env,
});
await walkJourney(printed, async (address) => {
  const { messages } = FoundSchema.parse(await read(`/search?query=${encodeURIComponent(`to:${address}`)}`));
  return Promise.all(messages.map(async ({ ID }) => MessageSchema.parse(await read(`/message/${ID}`))));
});
console.log('A reader signed up, confirmed, got an email and left.');
