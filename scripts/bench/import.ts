import { chunk, range } from 'es-toolkit';
import pg from 'pg';
import { medians, report, secondsFor } from './measure.ts';
import { ownSink } from './sinks.ts';
import { addressOf, importList, listOf, openStage } from './stage.ts';

const ROWS = 100_000;
const SAMPLE = 10_000;
const PER_TRANSACTION = 1000;

const UPSERT = `
  WITH reader AS (
    INSERT INTO subscribers (newsletter_id, secondary_id, email_address, metadata, type, source, created_at, confirmed_at)
    VALUES ($1, $2, $3, $4, 'regular', 'import', now(), now())
    ON CONFLICT (newsletter_id, email_address) DO UPDATE SET metadata = excluded.metadata RETURNING id
  )
  INSERT INTO external_events (newsletter_id, subscriber_id, type, source, created_at)
  SELECT $1, id, 'subscriber.created', 'import', now() FROM reader`;

export async function benchImport(runs: number): Promise<void> {
  using sink = await ownSink();
  await using stage = await openStage({ SMTP_URL: sink.url });
  await stage.rig.start('worker');
  const csv = listOf(ROWS);

  const rates = await medians(
    runs,
    async () => {
      const { api } = await stage.newsletter(0);
      return ROWS / (await secondsFor(() => importList(api, csv)));
    },
    async () => upsertRate(stage.rig.databaseUrl, (await stage.newsletter(0)).id),
  );
  report('Import 100,000 rows; a prepared upsert for each', rates, '/s', { atLeast: 2 });
}

async function upsertRate(url: string, newsletterId: string): Promise<number> {
  const client = new pg.Client(url);
  await client.connect();

  const seconds = await secondsFor(async () => {
    for (const numbers of chunk(range(SAMPLE), PER_TRANSACTION)) {
      await client.query(`BEGIN; SET LOCAL placket.writes = 'subscribers,external_events'`);
      for (const number of numbers) {
        await client.query({
          name: 'upsert',
          text: UPSERT,
          values: [newsletterId, number, addressOf(number), { name: `Reader ${number}` }],
        });
      }
      await client.query('COMMIT');
    }
  });
  await client.end();
  return SAMPLE / seconds;
}
