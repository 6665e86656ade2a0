import { existsSync } from 'node:fs';

/** The system's Chromium where there is one; otherwise Playwright uses its own. */
export function chromiumPath() {
  return process.env.CHROMIUM ?? ['/usr/bin/chromium', '/usr/bin/google-chrome'].find((path) => existsSync(path));
}
