import type { Row } from '../table/table.ts';
import { hasLeft, stateNamed } from '../values/state.ts';
import type { Consent } from './consent.ts';
import type { Mapping } from './plan.ts';

type ConsentOf = (cells: string[]) => Consent;

export function flawOf(
  { line, cells, flaw }: Row,
  { columns, firstLine, platform }: Mapping,
): string | undefined {
  if (flaw) return flaw;
  if (line < firstLine) return 'The row is above the header.';
  if (cells.length > columns.length && cells.slice(columns.length).some((cell) => cell.trim() !== '')) {
    return `The row has ${cells.length} cells, but the table has ${columns.length} columns. Put quotes around any value with a separator in it.`;
  }
  // A platform always fills this column, so a row without it was cut off.
  const isCutOff =
    platform === 'substack' &&
    columns.some(({ index, role }) => role === 'unsubscribed' && index >= cells.length);
  return isCutOff ? 'The row does not say whether the reader has turned emails off.' : undefined;
}

/** Rejecting a flawed row would leave an existing reader subscribed, so an opt-out in it is still taken. */
export function optOutIn({ line, cells }: Row, mapping: Mapping, consentOf: ConsentOf): Consent | undefined {
  if (line < mapping.firstLine) return undefined;
  const consent =
    cells.length > mapping.columns.length ? shiftedConsent(cells, mapping, consentOf) : consentOf(cells);
  return hasLeft(consent.state) ? consent : undefined;
}

/** Surplus cells have pushed some of the later ones to the right, and there is no telling which. */
function shiftedConsent(cells: string[], { columns }: Mapping, consentOf: ConsentOf): Consent {
  const surplus = cells.length - columns.length;
  const asIs = consentOf(cells);
  if (asIs.state === consentOf(cells.slice(surplus)).state) return asIs;

  // The last column ends the row however far it was pushed, and a status word speaks for itself.
  const certain = columns.map(({ index, role }) => {
    if (role === 'status') return cells.slice(index, index + surplus + 1).find(stateNamed) ?? '';
    return index === columns.length - 1 ? (cells.at(-1) ?? '') : '';
  });
  return consentOf(certain);
}
