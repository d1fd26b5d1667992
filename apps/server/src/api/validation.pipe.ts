import { type ArgumentMetadata, Injectable, type PipeTransform } from '@nestjs/common';
import { z } from 'zod';
import { type Issue, ValidationError } from '../http/problem.ts';

const MAX_ISSUES = 20;
const UNITS: Record<string, string> = { string: 'characters', array: 'items' };

/** Applies a parameter's zod schema, and reports what is wrong in Buttondown's words. */
@Injectable()
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { schema, type }: ArgumentMetadata): unknown {
    return schema instanceof z.ZodType
      ? validate(schema, value ?? {}, type === 'body' ? ['body', 'payload'] : [type])
      : value;
  }
}

export function validate<Output>(schema: z.ZodType<Output>, value: unknown, place: string[]): Output {
  const result = schema.safeParse(value, { reportInput: true, error: limitInWords });
  if (result.success) return result.data;
  throw new ValidationError(
    result.error.issues.flatMap((issue) => translate(issue, place)).slice(0, MAX_ISSUES),
  );
}

/** These reach writers, for whom zod's own "expected string to have <=2000 characters" is code. */
function limitInWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'too_big' && issue.code !== 'too_small') return undefined;
  if (issue.inclusive === false) return undefined;

  const [bound, limit] = issue.code === 'too_big' ? ['at most', issue.maximum] : ['at least', issue.minimum];
  const unit = UNITS[issue.origin];
  if (!unit) return `This must be ${bound} ${limit.toLocaleString('en')}.`;
  if (issue.code === 'too_small' && limit === 1) return 'This may not be empty.';
  return `This must have ${bound} ${limit.toLocaleString('en')} ${unit}.`;
}

function translate(issue: z.core.$ZodIssue, place: string[]): Issue[] {
  const loc = [...place, ...issue.path.map((key) => (typeof key === 'number' ? key : String(key)))];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      type: 'extra_forbidden',
      loc: [...loc, key],
      msg: 'Placket has no such field.',
    }));
  }
  if (issue.code !== 'custom' && issue.input === undefined) {
    return [{ type: 'missing', loc, msg: 'This field is required.' }];
  }
  return [{ type: typeOf(issue), loc, msg: issue.message }];
}

function typeOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return `${issue.expected}_type`;
  if (issue.code === 'invalid_format') return 'string_pattern_mismatch';
  if (issue.code === 'invalid_value') return 'enum';
  if (issue.code === 'too_big') return issue.origin === 'string' ? 'string_too_long' : 'less_than_equal';
  if (issue.code === 'too_small') {
    return issue.origin === 'string' ? 'string_too_short' : 'greater_than_equal';
  }
  return issue.code === 'custom' ? String(issue.params?.['type'] ?? 'value_error') : 'value_error';
}
