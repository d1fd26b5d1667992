import { buffer } from 'node:stream/consumers';
import { deleteSubscriber } from '@placket/core/subscriber';
import { clock, ctx, given, origin } from '@placket/testing';
import { api, apiWith, serverUrl, visitor } from '@placket/testing/server';
import { runJobs } from '@placket/testing/worker';
import { mapValues, pick } from 'es-toolkit';
import * as fc from 'fast-check';
import { unzipSync } from 'fflate';

async function linkTo(request, client = api) {
  const { id } = (await client.post('/v1/exports', { collections: ['subscribers'], ...request }).expect(201))
    .body;
  await runJobs();
  return (await client.get(`/v1/exports/${id}`)).body.url;
}

const download = async (link) =>
  buffer((await fetch(link.replace('https://letters.example', serverUrl))).body);

test('an export is filtered, keeps formulas as text, and lasts a day', async () => {
  await given.subscriber({ emailAddress: 'ada@example.com', notes: '=1+1' });
  await given.subscriber({ type: 'unsubscribed' });

  const link = await linkTo({ columns: ['email', 'notes'], parameters: { type: 'regular' } });

  expect(String(await download(link))).toBe("\ufeffemail,notes\r\nada@example.com,'=1+1\r\n");
  clock.advance({ days: 1 });
  await visitor.get(link).expect(400, /expired/);
});

test('several collections come as a zip', async () => {
  await given.subscriber({ emailAddress: 'ada@example.com' });
  await given.email();

  const files = unzipSync(
    await download(await linkTo({ collections: ['emails', 'events'], format: 'json' })),
  );

  expect(mapValues(files, (bytes) => JSON.parse(Buffer.from(bytes)))).toMatchObject({
    'emails.json': [{ subject: 'Hello', body: 'A **short** letter.' }],
    'events.json': [
      { event_type: 'subscriber.created', subscriber__email: 'ada@example.com' },
      { event_type: 'export.created' },
    ],
  });
});

test('erasing a reader withdraws the exports that held them', async () => {
  const subscriber = await given.subscriber();
  const link = await linkTo();

  await deleteSubscriber.call(ctx, subscriber, { origin, hard: true });
  await runJobs();

  await visitor.get(link).expect(400);
});

test.each([
  [{ collections: [] }, 400],
  [{ columns: ['shoe_size'] }, 400],
  [{ collections: ['surveys'] }, 422],
  [{ parameters: { colour: 'red' } }, 422],
])('%j is refused with %i', async (request, status) => {
  await api.post('/v1/exports', { collections: ['subscribers'], ...request }).expect(status);
});

test.each(['csv', 'json'])(
  'exporting as %s and importing into an empty newsletter gives the same readers',
  async (format) => {
    const text = fc.string({ unit: fc.constantFrom(...Array.from('aé1 ,;"\'=+@-\\|')), maxLength: 8 });
    const readers = fc.array(
      fc.record({
        type: fc.constantFrom(
          'regular',
          'unactivated',
          'gifted',
          'unsubscribed',
          'complained',
          'undeliverable',
          'removed',
          'blocked',
        ),
        tags: fc.array(
          text.map((name) => `${name}x`.trim()),
          { maxLength: 3 },
        ),
        metadata: fc.dictionary(text, fc.oneof(text, fc.integer(), fc.boolean(), fc.array(text)), {
          maxKeys: 3,
          noNullPrototype: true,
        }),
        notes: text.map((notes) => notes.trim()),
      }),
      { minLength: 1, maxLength: 12 },
    );
    const fresh = async () => {
      const made = await given.newsletter();
      return { newsletter: made, client: apiWith(await given.apiKey({ newsletter: made })) };
    };
    const listOf = async ({ client }) =>
      (await client.get('/v1/subscribers?ordering=email_address')).body.results.map((one) =>
        pick(one, [
          'email_address',
          'type',
          'tags',
          'metadata',
          'notes',
          'creation_date',
          'unsubscription_date',
        ]),
      );

    await fc.assert(
      fc.asyncProperty(readers, async (list) => {
        const [from, to] = [await fresh(), await fresh()];
        for (const fields of list) await given.subscriber({ ...fields, newsletter: from.newsletter });

        const file = await download(await linkTo({ format }, from.client));
        await to.client.post('/v1/imports').attach('file', file, `subscribers.${format}`).expect(201);
        await runJobs();

        expect(await listOf(to)).toEqual(await listOf(from));
      }),
      { seed: 20_300_101, numRuns: 6 },
    );
  },
);
