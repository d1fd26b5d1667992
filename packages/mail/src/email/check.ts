import { difference, isPlainObject } from 'es-toolkit';
import type { Content } from '../mime/content.ts';
import { TemplateError, type Warning } from '../template/error.ts';
import type { Inputs } from '../template/origins.ts';
import type { Variables } from '../template/values.ts';
import { compileEmail } from './compile.ts';
import { SAMPLE_UNSUBSCRIBE_URL, sampleRecipient } from './sample.ts';
import type { Source } from './source.ts';

export interface Checked {
  /** Any of these stops a send. Parsing ends at the first. */
  errors: Pick<TemplateError, 'part' | 'line' | 'message'>[];
  warnings: Warning[];
}

/** Gmail clips at about 102 KB, and sometimes sooner. */
const CLIPPING_BYTES = 90_000;

/** Tries an email on a paying and a free reader, for an editor to show what is wrong with it. */
export function checkEmail(source: Source): Checked {
  try {
    const email = compileEmail(source);
    const samples = [true, false].map((canViewPremium) => email.render(sampleRecipient(canViewPremium)));
    return {
      errors: [],
      warnings: [
        ...email.warnings,
        ...unknownVariables(email.inputs, source),
        ...noWayOut(samples),
        ...clipping(samples),
      ],
    };
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { errors: [{ part: error.part, line: error.line, message: error.message }], warnings: [] };
  }
}

function unknownVariables(inputs: Inputs, { variables }: Source): Warning[] {
  const known: Variables = { medium: 'email', ...variables, ...sampleRecipient(false).variables };
  return [...inputs]
    .flatMap(([name, properties]) => {
      if (!Object.hasOwn(known, name)) return [name];
      const value = known[name];
      const lacking = isPlainObject(value) ? difference([...properties], Object.keys(value)) : [];
      return lacking.map((property) => `${name}.${property}`);
    })
    .map((name) => ({
      code: 'unknown_variable',
      message: `There is no variable "${name}", so it is empty.`,
    }));
}

function noWayOut(samples: Content[]): Warning[] {
  if (samples.every(({ text }) => text.includes(SAMPLE_UNSUBSCRIBE_URL))) return [];
  return [{ code: 'no_unsubscribe_link', message: 'Not every reader gets a link to {{ unsubscribe_url }}.' }];
}

function clipping(samples: Content[]): Warning[] {
  const bytes = Math.max(...samples.map(({ html = '' }) => Buffer.byteLength(html)));
  if (bytes <= CLIPPING_BYTES) return [];
  const message = `This email is ${Math.ceil(bytes / 1000)} KB. Gmail may hide the end of one over ${CLIPPING_BYTES / 1000} KB.`;
  return [{ code: 'clipped', message }];
}
