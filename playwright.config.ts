import { defineConfig } from '@playwright/test';
import { ENVIRONMENT } from './e2e/app.ts';
import { chromiumPath } from './scripts/system-chromium.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  // The solver takes every core, so tests gain nothing from running side by side.
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { ...ENVIRONMENT, actionTimeout: 30_000, launchOptions: { executablePath: chromiumPath() } },
});
