import { range } from 'es-toolkit';
import { parseId } from '../../packages/core/src/index.ts';
import { until } from '../../packages/testing/src/eventually.ts';
import type { Api } from '../rig/api.ts';
import type { Rig } from '../rig/placket.ts';

const SENTENCE = 'A seam that is pressed as it is sewn lies flatter, wears longer and is easier to alter. ';

/** With its two parts and twelve tracked links, this is about 30 KB on the wire. */
export const ISSUE = {
  subject: 'For {{ subscriber.metadata.name }}',
  body: `Dear {{ subscriber.metadata.name }},\n\n${range(12)
    .map(
      (number) =>
        `## Part ${number}\n\n${SENTENCE.repeat(9)}[Read more](https://example.com/articles/${number}?from=letter&part=${number})`,
    )
    .join('\n\n')}`,
};

/** Sends an email to a whole list, and returns its id and the mails a second, from release to the last acceptance. */
export async function sendIssue(
  rig: Rig,
  api: Api,
  issue: object = ISSUE,
): Promise<{ id: string; rate: number }> {
  const { id } = await api('POST', 'emails', issue);
  await until(
    'it is sent',
    async () => (await api('GET', 'emails?status=sent&excluded_fields=body&ids=' + id)).count,
    { seconds: 3600, everyMs: 500 },
  );

  const [row] = await rig.query<{ rate: number; unsent: number }>(
    `SELECT (count(*) / extract(epoch FROM max(finished_at) - min(release_at)))::float8 AS rate,
       count(*) FILTER (WHERE deliveries.status NOT IN ('sent', 'skipped'))::int AS unsent
     FROM deliveries JOIN emails ON emails.id = email_id WHERE email_id = $1`,
    [parseId('email', id)],
  );
  if (!row || row.unsent > 0) throw new Error('Not every mail was accepted.');
  return { id, rate: row.rate };
}
