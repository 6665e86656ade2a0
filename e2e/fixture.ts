import { test as base, expect } from '@playwright/test';
import { App } from './app.ts';
import { IS_ELECTRON, launchInBrowser, launchInElectron } from './hosts.ts';

async function provide(app: App, use: (app: App) => Promise<void>) {
  try {
    await app.start();
    await use(app);
  } finally {
    await app.close();
  }
  expect(app.errors, 'uncaught errors in the page').toEqual([]);
}

/** Each test gets the built application on an empty data folder. */
export const test = IS_ELECTRON
  ? base.extend<{ app: App }>({
      app: ({ locale, timezoneId, viewport }, use) =>
        provide(new App((folder) => launchInElectron(folder, { locale, timezoneId, viewport })), use),
    })
  : base.extend<{ app: App }>({
      app: ({ context }, use) => provide(new App((folder) => launchInBrowser(folder, context)), use),
    });

export { expect };
