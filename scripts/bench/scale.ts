import { readFileSync } from 'node:fs';
import { reaches } from '../rig/api.ts';
import { sendIssue } from './issue.ts';
import { medians, report, secondsFor } from './measure.ts';
import { fastestSink } from './sinks.ts';
import { addressOf, importList, listOf, openStage, unsubscribeAll } from './stage.ts';

type Figures = Map<string, { value: number; unit: string; atMost: number }>;

const MAX_MEGABYTES = 400;
const SHORT_ISSUE = {
  subject: 'Hello',
  body: 'Dear {{ subscriber.metadata.name }}, [read on](https://example.com).',
};

/** Each piece of work once at each size, in a database of its own and on a fresh worker. Needs Linux's /proc. */
export async function benchScale(large: number): Promise<void> {
  const [small, big] = [await figuresAt(large / 10), await figuresAt(large)];

  for (const [what, { value, unit, atMost }] of big) {
    report(`${what} at ${large.toLocaleString('en')}; a tenth`, [value, small.get(what)?.value], unit, {
      atMost,
    });
    if (unit === 'MB' && value >= MAX_MEGABYTES) {
      console.log(`  MISSED: that is not under ${MAX_MEGABYTES} MB`);
    }
  }
}

async function figuresAt(readers: number): Promise<Figures> {
  using sink = await fastestSink();
  await using stage = await openStage({ SMTP_URL: sink.url });
  const { api } = await stage.newsletter(0);
  const figures: Figures = new Map();

  async function inWorker(what: string, work: () => Promise<unknown>): Promise<void> {
    const worker = await stage.rig.start('worker');
    figures.set(`${what}, time`, { value: await secondsFor(work), unit: 's', atMost: 12 });

    const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${worker.child.pid}/status`, 'utf8'))?.[1];
    figures.set(`${what}, peak memory`, { value: Number(peak) / 1024, unit: 'MB', atMost: 1.25 });
    await worker.stop();
  }

  const csv = listOf(readers);
  let emailId = '';
  await inWorker('Import', () => importList(api, csv));
  await inWorker('Send', async () => ({ id: emailId } = await sendIssue(stage.rig, api, SHORT_ISSUE)));

  const reads = {
    'First page': 'subscribers',
    Lookup: `subscribers/${addressOf(7)}`,
    'Narrow search': `subscribers?email_address=${addressOf(7).slice(1, 9)}`,
    Overview: 'overview',
    Analytics: `emails/${emailId}/analytics`,
  };
  for (const [what, path] of Object.entries(reads)) {
    const [seconds = 0] = await medians(51, () => secondsFor(() => api('GET', path)));
    figures.set(what, { value: seconds * 1000, unit: 'ms', atMost: 3 });
  }

  await inWorker('Export', async () =>
    reaches(api, `exports/${(await api('POST', 'exports', { collections: ['subscribers'] })).id}`, 'ready'),
  );
  await inWorker('Bulk action', () => unsubscribeAll(api));
  return figures;
}
