import type { Export } from '@placket/db';
import * as recordEvent from '../external-event/actions/record.ts';
import type { EventType } from '../external-event/types.ts';
import type { Context } from '../kernel/context.ts';
import { formatId } from '../kernel/ids.ts';
import type { Origin } from '../kernel/origin.ts';

export function announce(
  ctx: Context,
  { id, newsletterId }: Export,
  type: EventType,
  origin: Origin,
): Promise<void> {
  const newsletter = { table: 'newsletters', newsletterId, id: newsletterId } as const;
  return recordEvent.call(ctx, newsletter, { type, origin, metadata: { export: formatId('export', id) } });
}
