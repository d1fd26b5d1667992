import type { Problem } from '../../http/problem.ts';
import { page } from './layout.tsx';

const TITLES: Partial<Record<number, string>> = { 404: 'Not found', 429: 'Too many requests' };

export function problemPage({ status, message }: Problem): string {
  return page({ title: TITLES[status] ?? 'That didn’t work' }, <p>{message}</p>);
}
