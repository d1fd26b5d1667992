import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './steps.js';

/** Text as `npm run format` would leave it in this file of the checkout. */
export async function formatted(file: string, text: string): Promise<string> {
  const filepath = path.join(root, file);
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}
