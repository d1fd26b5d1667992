import { FileError } from '../file-error.ts';
import { openTables } from '../table/open-tables.ts';
import { openUpload } from '../upload/open-upload.ts';
import type { Upload } from '../upload/part.ts';
import type { ParseAddress } from '../values/address.ts';
import { dataRows } from './find-layout.ts';
import { rowMapper } from './map-row.ts';
import type { Plan } from './plan.ts';
import type { ListRow } from './row.ts';

export interface ReadOptions {
  parseAddress: ParseAddress;
  /** The number of rows, records and rejections alike, that an earlier run got through. */
  skip?: number;
  batchSize?: number;
}

// Ends a batch of very long rows early, so that its size in memory is bounded too.
const BATCH_CHARACTERS = 4_000_000;

/** Yields `plan.rowCount` rows, always in the same order. */
export async function* readList(file: Upload, plan: Plan, options: ReadOptions): AsyncGenerator<ListRow[]> {
  const { parseAddress, batchSize = 1000 } = options;
  if (plan.questions.length > 0) {
    throw new FileError(
      'choice_needed',
      plan.questions.map(({ message, hint }) => `${message} ${hint}`).join(' '),
    );
  }
  await using resources = new AsyncDisposableStack();
  const tables = await openTables(await openUpload(file, resources), resources);

  let skip = options.skip ?? 0;
  let batch: ListRow[] = [];
  let characters = 0;
  for (const planned of plan.tables) {
    const table = tables.find(({ name }) => name === planned.name);
    if (!table) {
      throw new Error(`The plan is for another upload: this one has no table called ${planned.name}.`);
    }
    const mapRow = rowMapper(planned, parseAddress);

    for await (const rows of table.rows(planned.format)) {
      for (const row of dataRows(rows, planned)) {
        if (skip-- > 0) continue;
        batch.push(mapRow(row));
        for (const cell of row.cells) characters += cell.length;
        if (batch.length < batchSize && characters < BATCH_CHARACTERS) continue;
        yield batch;
        batch = [];
        characters = 0;
      }
    }
  }
  if (batch.length > 0) yield batch;
}
