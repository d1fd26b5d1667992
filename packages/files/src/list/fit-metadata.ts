import { formatCount, RECORD_LIMITS } from '../limits.ts';
import { quote } from '../text/tidy.ts';
import type { ListRecord } from './row.ts';

/** Drops the largest entries until the rest fits. */
export function fitMetadata(record: ListRecord): void {
  if (isSurelySmall(record.metadata)) return;
  let excess = sizeOf(record.metadata) - RECORD_LIMITS.metadataBytes;
  if (excess <= 0) return;

  const entries = Object.entries(record.metadata).map(([key, value]) => ({
    key,
    size: sizeOf(key) + sizeOf(value) + ':,'.length,
  }));
  const dropped: string[] = [];
  for (const { key, size } of entries.toSorted((a, b) => b.size - a.size)) {
    if (excess <= 0) break;
    delete record.metadata[key];
    dropped.push(key);
    excess -= size;
  }
  const keys = dropped.slice(0, 3).map(quote).join(', ') + (dropped.length > 3 ? ' and more' : '');
  record.remarks.push(
    `Metadata holds ${formatCount(RECORD_LIMITS.metadataBytes)} bytes, so ${keys} had to be left out.`,
  );
}

/** Spares most rows the cost of being written as JSON, in which no character takes more than six bytes. */
function isSurelySmall(metadata: ListRecord['metadata']): boolean {
  let length = 1;
  for (const key in metadata) {
    const value = metadata[key];
    if (typeof value !== 'string') return false;
    length += key.length + value.length + 1;
  }
  return length * 6 <= RECORD_LIMITS.metadataBytes;
}

function sizeOf(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value));
}
