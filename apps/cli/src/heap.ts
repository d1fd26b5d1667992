import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with much memory, V8 lets a long job's garbage grow to several times what is in use.
 * This gives up a little speed to stay under 400 MB. Call it before much is imported.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=60');
}
