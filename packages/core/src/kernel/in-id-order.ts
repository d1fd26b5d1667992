/** Reads any number of rows in constant memory. `read` returns the next rows after an id, in id order. */
export async function* inIdOrder<Row extends { id: string }>(
  read: (afterId: string, limit: number) => Promise<Row[]>,
  limit: number = 1000,
): AsyncGenerator<Row> {
  for (let afterId: string | undefined = '00000000-0000-0000-0000-000000000000'; afterId;) {
    const rows: Row[] = await read(afterId, limit);
    yield* rows;
    afterId = rows[limit - 1]?.id;
  }
}
