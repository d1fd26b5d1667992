import { chmodSync, type DisposableTempDir, mkdtempDisposableSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** An empty folder outside the checkout that any user may enter. `using` removes it. */
export function scratchFolder(): DisposableTempDir {
  const folder = mkdtempDisposableSync(path.join(os.tmpdir(), 'placket-check-'));
  chmodSync(folder.path, 0o755);
  return folder;
}
