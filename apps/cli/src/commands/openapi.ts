import type { Settings } from '@placket/core';
import { describeServer } from '@placket/server';

export async function openapi(settings: Settings): Promise<void> {
  console.log(JSON.stringify(await describeServer(settings), null, 2));
}
