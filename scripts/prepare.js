// npm runs this before it packs Placket or installs it from git. pnpm runs it in mid-install, too early.
import { build, generate, install } from './steps.js';

if (!process.env['npm_config_user_agent']?.startsWith('pnpm')) {
  install();
  generate();
  build();
}
