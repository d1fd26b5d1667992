import { build } from 'rolldown';
import { build as buildWithVite } from 'vite';
import { bundle, dashboard } from './bundle.ts';

// In this order, because the first empties `dist/`.
await build(bundle);
await buildWithVite(dashboard);
