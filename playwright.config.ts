import { defineConfig } from '@playwright/test';
import { ENVIRONMENT } from './e2e/app.ts';
import { IS_ELECTRON } from './e2e/hosts.ts';
import { chromiumPath } from './scripts/system-chromium.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  // These two test the browser host and the stand-in, whichever host the others run in.
  testIgnore: IS_ELECTRON ? ['serve.spec.ts', 'packaged.spec.ts'] : [],
  // The solver takes every core, so tests gain nothing from running side by side.
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { ...ENVIRONMENT, actionTimeout: 30_000, launchOptions: { executablePath: chromiumPath() } },
});
