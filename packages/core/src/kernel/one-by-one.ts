import type { Context } from './context.ts';

type Call<Subject, Rest extends unknown[], Result> = (
  ctx: Context,
  subject: Subject,
  ...rest: Rest
) => Promise<Result>;

/** Derives `batchCall` from `call`, for actions that never see volume. */
export function oneByOne<Subject, Rest extends unknown[], Result>(
  call: Call<Subject, Rest, Result>,
): Call<readonly Subject[], Rest, Result[]> {
  return async (ctx, subjects, ...rest) => {
    const results: Result[] = [];
    for (const subject of subjects) results.push(await call(ctx, subject, ...rest));
    return results;
  };
}
