import { formatCount } from '../limits.ts';
import { fold, quote } from '../text/tidy.ts';
import type { Notice } from './plan.ts';
import { platformNamed } from './platforms.ts';
import { areStatusesMostlyUnknown } from './questions.ts';
import type { Sketch } from './sketch-table.ts';
import type { Survey } from './survey.ts';

export function warningsAbout(sketch: Sketch, survey: Survey): Notice[] {
  return [
    platformNamed(sketch.mapping.platform).warning,
    guessedCodePage(sketch),
    stateFromName(sketch),
    unknownStatuses(survey),
    mixedDates(survey),
    unprovenPayment(sketch),
  ].filter((warning) => warning !== undefined);
}

function guessedCodePage({ encodingGuess }: Sketch): Notice | undefined {
  const [reading] = encodingGuess?.isConfident ? encodingGuess.readings : [];
  if (!reading) return undefined;
  return {
    message: `The file is not UTF-8 and was read as ${reading.encoding}. Check that ${quote(reading.text)} looks right.`,
    hint: 'If it does not, set "encoding".',
  };
}

function stateFromName({ namedState }: Sketch): Notice | undefined {
  if (!namedState?.label || namedState.isDoubtful) return undefined;
  return {
    message: `Everyone in it is taken as ${namedState.state}, because of ${quote(namedState.label)}.`,
    hint: 'Set "state" if that is wrong.',
  };
}

function unknownStatuses(survey: Survey): Notice | undefined {
  if (survey.unknownCount === 0 || areStatusesMostlyUnknown(survey)) return undefined;
  const values = [...survey.unknownStatuses.keys()]
    .map((value) => (value ? quote(value) : 'an empty cell'))
    .join(', ');
  return {
    message: `Rows with an unknown status will be rejected (${formatCount(survey.unknownCount)} of them): ${values}.`,
    hint: 'Say what these mean in "status_values".',
  };
}

function mixedDates({ dates: { day_first: dayFirst, month_first: monthFirst } }: Survey): Notice | undefined {
  if (!dayFirst || !monthFirst) return undefined;
  return {
    message: `Line ${dayFirst.line} puts the day first (${quote(dayFirst.value)}), and line ${monthFirst.line} the month (${quote(monthFirst.value)}).`,
  };
}

function unprovenPayment({ mapping: { columns } }: Sketch): Notice | undefined {
  const marksPayment = columns.some(({ header }) => fold(header) === 'activesubscription');
  if (!marksPayment || columns.some(({ role }) => role === 'stripe_customer_id')) return undefined;
  return {
    message:
      'It marks paying readers but names no Stripe customers, so by itself it gives them no paid access.',
  };
}
