// Every npm script starts here: `run.js [--build] <script or tool> [arguments]`.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { handOver } from '../bin/runtime.js';
import { build, generate, install, root, toolPath } from './steps.js';

const wantsBuild = process.argv[2] === '--build';
const [target = '', ...args] = process.argv.slice(wantsBuild ? 3 : 2);

install();
generate();
if (wantsBuild) build();

// npm cannot pass on `kill -9`, so notice for ourselves when it is gone.
const parent = process.ppid;
setInterval(() => process.ppid !== parent && process.exit(1), 250).unref();

const script = path.join(root, target);
const flags = target === 'jest' ? ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'] : [];
handOver([...flags, existsSync(script) ? script : toolPath(target), ...args]);
