import { createContext, Script } from 'node:vm';
import { TemplateError } from './error.ts';

export const LIMITS = {
  /** In each part and each snippet. */
  sourceCharacters: 500_000,
  snippetDepth: 4,
  /** What all parts together expand to, for one reader. */
  outputCharacters: 1_000_000,
  /** The characters and list items that filters and ranges make, for one reader. */
  allocations: 5_000_000,
  /** For the tags and filters of one reader. */
  runMilliseconds: 1000,
  /** For parsing, and again for turning one variant into HTML and text. */
  buildMilliseconds: 5000,
};

const sandbox = createContext();
const callWork = new Script('work()');

/** Parsers have inputs that take them minutes, and only `vm` can interrupt synchronous code. */
export function withinBuildTime<T>(work: () => T): T {
  sandbox['work'] = work;
  try {
    return callWork.runInContext(sandbox, { timeout: LIMITS.buildMilliseconds });
  } catch (error) {
    const { code, message } = Object(error);
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
      throw new TemplateError(
        `This takes over ${LIMITS.buildMilliseconds / 1000} seconds to lay out.`,
        'body',
      );
    }
    if (message === 'Maximum call stack size exceeded') {
      throw new TemplateError('This is nested too deeply to lay out.', 'body');
    }
    throw error;
  } finally {
    sandbox['work'] = undefined;
  }
}
