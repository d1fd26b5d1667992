// A sink in a process of its own. It tells its parent of each confirmation that arrives.
import { startSink } from '../rig/sink.ts';

function onMail(to: string, head: string): void {
  if (head.includes('Subject: Confirm')) process.send?.(to);
}

const { url } = await startSink({ delayMs: Number(process.argv[2]), onMail });

process.on('disconnect', () => process.exit());
process.send?.(url);
