import { pickBy } from 'es-toolkit';
import { useSearchParams } from 'react-router';
import { isSubscriberType, type SubscriberType } from './types.ts';

/** As the list, a bulk action and an export all take it. */
export type ListFilter = {
  email_address?: string[];
  type?: SubscriberType[];
  tag?: string[];
  segment?: string;
  date__start?: string;
  date__end?: string;
  is_paying?: string;
  unsubscription_source?: 'import'[];
};

export type SetListFilter = (name: keyof ListFilter, value: string | string[]) => void;

/** Kept in the address, so that it survives a visit to a subscriber and can be bookmarked. */
export function useListFilter(): [ListFilter, SetListFilter] {
  const [params, setParams] = useSearchParams();
  const one = (name: string): string | undefined => params.get(name) ?? undefined;

  const filter: ListFilter = {
    email_address: params.getAll('email_address'),
    type: params.getAll('type').filter(isSubscriberType),
    tag: params.getAll('tag'),
    segment: one('segment'),
    date__start: one('date__start'),
    date__end: one('date__end'),
    is_paying: one('is_paying'),
    unsubscription_source: params.getAll('unsubscription_source').filter((source) => source === 'import'),
  };

  const set: SetListFilter = (name, value) => {
    const next = new URLSearchParams(location.search);
    next.delete(name);
    for (const each of [value].flat().filter(Boolean)) next.append(name, each);
    setParams(next, { replace: true });
  };
  return [pickBy(filter, (value) => Boolean(value?.length)), set];
}
