import { existsSync } from 'node:fs';
import { installPackages, npm, succeeds } from './setup.js';
import { chromiumPath } from './system-chromium.js';

async function installBrowser() {
  if (chromiumPath()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  console.log('Installing Chromium…');
  const mayUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (mayUseApt && succeeds('apt-get', ['update', '-qq'])) {
    succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], {
      DEBIAN_FRONTEND: 'noninteractive',
    });
  }
  if (!chromiumPath()) npm(['exec', '--', 'playwright', 'install', 'chromium']);
}

installPackages();
await installBrowser();
// The tests of the packaged application run the built bundles.
for (const script of ['lint', 'types', 'build', 'test:unit', 'test:browser']) npm(['run', script]);
