#!/usr/bin/env node
// The `placket` command. It starts on Node 20 and hands over to the Node that Placket depends on.
import { fileURLToPath } from 'node:url';
import { handOver, isRecentNode } from './runtime.js';

if (isRecentNode()) {
  process.setSourceMapsEnabled(true);
  await import(new URL('../dist/main.js', import.meta.url).href);
} else {
  handOver([fileURLToPath(import.meta.url), ...process.argv.slice(2)]);
}
