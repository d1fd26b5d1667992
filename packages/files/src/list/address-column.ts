import { fold } from '../text/tidy.ts';
import { looksLikeAddress } from '../values/address.ts';
import { mentionsAddress, roleOfHeader } from './header-roles.ts';
import type { Platform } from './platforms.ts';

/** A column as the table's first rows show it. */
export interface SampledColumn {
  index: number;
  header: string;
  /** Without the blank ones. */
  values: string[];
}

/** The columns that may hold the readers' addresses, the likeliest first. More than one is a question. */
export function addressColumns(columns: SampledColumn[], platform: Platform): SampledColumn[] {
  const isNamed = ({ header }: SampledColumn): boolean =>
    (platform.roles?.[fold(header)] ?? roleOfHeader(header)) === 'address';
  const count = ({ values }: SampledColumn): number => values.filter(looksLikeAddress).length;

  const named = columns.filter(isNamed);
  if (platform.name !== 'plain' && named.length === 1) return named;

  const some = columns.filter((column) => count(column) > 0).toSorted((a, b) => count(b) - count(a));
  const holding = some.filter((column) => isNamed(column) || count(column) * 2 >= column.values.length);
  if (holding.length === 0) {
    return [...named, ...some.filter(({ header }) => header === '' || mentionsAddress(header))].slice(0, 1);
  }

  // Beside "Email", a column such as "Referred by" holds somebody else's address.
  const rivals = holding.some(isNamed) ? holding.filter(({ header }) => mentionsAddress(header)) : holding;
  return rivals.filter((column, at) => !rivals.slice(0, at).some((other) => isCopy(column, other)));
}

function isCopy(a: SampledColumn, b: SampledColumn): boolean {
  return a.values.join().toLowerCase() === b.values.join().toLowerCase();
}
