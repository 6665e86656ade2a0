// npm runs this when it packs the project or installs it from git, and after a plain install in the checkout.
import { npm } from './setup.js';

if (!process.env.SHIFTWRIGHT_SKIP_PREPARE)
  for (const script of ['build', 'build:types']) npm(['run', '--silent', script]);
