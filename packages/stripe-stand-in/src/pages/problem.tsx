import type { Refusal } from '../account/errors.ts';
import { page } from './layout.tsx';

export function problemPage({ status, message }: Refusal): string {
  return page(
    { title: status === 404 ? 'Not found' : 'That did not work' },
    <>
      <p className="card">{message}</p>
      <a href="/">See all subscriptions</a>
    </>,
  );
}
