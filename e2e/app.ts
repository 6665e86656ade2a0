import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  type BrowserContextOptions,
  chromium,
  expect,
  type FileChooser,
  type Locator,
  type Page,
} from '@playwright/test';
import { chromiumPath } from '../scripts/system-chromium.js';
import { type Download, type Launch, launchInBrowser } from './hosts.ts';

export const ENVIRONMENT = { locale: 'en-GB', timezoneId: 'UTC', viewport: { width: 1366, height: 768 } };

const LONGEST_RUN_MS = 60_000;

/** The application on a data folder of its own, and what a planner does with it. */
export class App {
  readonly dataFolder = mkdtempSync(join(tmpdir(), 'shiftwright-'));
  /** Uncaught errors of the page. */
  readonly errors: Error[] = [];
  readonly #start: (dataFolder: string) => Promise<Launch>;
  readonly #afterClose: () => Promise<void>;
  #launch: Launch | undefined;

  constructor(start: (dataFolder: string) => Promise<Launch>, afterClose = async () => {}) {
    this.#start = start;
    this.#afterClose = afterClose;
  }

  /** For scripts, outside the test runner. */
  static async launch(options: BrowserContextOptions = {}): Promise<App> {
    const browser = await chromium.launch({ executablePath: chromiumPath() });
    const context = await browser.newContext({ ...ENVIRONMENT, ...options });
    context.setDefaultTimeout(20_000);
    context.on('weberror', (failure) => console.error(failure.error()));
    const app = new App(
      (folder) => launchInBrowser(folder, context),
      () => browser.close(),
    );
    await app.start();
    return app;
  }

  get page(): Page {
    return this.#launch!.page;
  }

  get pid(): number {
    return this.#launch!.pid;
  }

  async start(): Promise<void> {
    this.#launch = await this.#start(this.dataFolder);
    this.page.on('pageerror', (error) => this.errors.push(error));
    await this.page.getByRole('main').waitFor();
  }

  async quit(): Promise<void> {
    await this.#launch?.quit();
    this.#launch = undefined;
  }

  async restart(): Promise<void> {
    await this.saved();
    await this.quit();
    await this.start();
  }

  async close(): Promise<void> {
    await this.quit();
    await this.#afterClose();
    rmSync(this.dataFolder, { recursive: true, force: true, maxRetries: 5 });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Chooses from the top bar's plant or scenario menu. */
  async menu(kind: 'Plant' | 'Scenario', item: string | RegExp): Promise<void> {
    await this.page
      .getByRole('banner')
      .getByRole('button', { name: new RegExp(`^${kind}: `) })
      .click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  openSample(title: string): Promise<void> {
    return this.#newPlant(() => this.button(title).click());
  }

  openPlan(plan: object): Promise<void> {
    const file = { name: 'plan.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(plan)) };
    return this.#newPlant(() => this.chooseFiles(() => this.button('Open a file').click(), [file]));
  }

  async go(screen: string): Promise<void> {
    await this.page.getByRole('navigation', { name: 'Screens' }).getByRole('button', { name: screen }).click();
  }

  /** One of the limits that the menu offers: 1, 3, 10 or 30. */
  async setTimeLimit(seconds: number): Promise<void> {
    await this.button('Time limit and history').click();
    await this.page.getByRole('menuitem', { name: new RegExp(`^${seconds} seconds?$`) }).click();
  }

  /** Presses Optimize and waits for the run to end. The limit is rounded up to one that the menu offers. */
  async optimize(seconds = 1): Promise<void> {
    await this.setTimeLimit([1, 3, 10].find((limit) => limit >= seconds) ?? 30);
    const bar = this.page.getByRole('banner');
    await bar.getByRole('button', { name: 'Optimize', exact: true }).click();
    await expect(bar.getByRole('button', { name: 'Optimize', exact: true })).toBeVisible({ timeout: LONGEST_RUN_MS });
    // On a loaded machine a short limit can pass before the solver's threads have started.
    if (seconds < 10 && (await bar.getAttribute('data-status')) === 'unknown') await this.optimize(10);
  }

  /** Waits until every edit is on the disk. */
  async saved(): Promise<void> {
    await this.page.locator('[data-saved=false]').waitFor({ state: 'detached' });
  }

  async chooseFiles(trigger: () => Promise<unknown>, files: Parameters<FileChooser['setFiles']>[0]): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), trigger()]);
    await chooser.setFiles(files);
  }

  download(trigger: () => Promise<unknown>): Promise<Download> {
    return this.#launch!.download(trigger);
  }

  pdf(): Promise<Buffer> {
    return this.#launch!.pdf();
  }

  async screenshot(path: string, colorScheme: 'light' | 'dark' = 'light'): Promise<void> {
    await this.page.emulateMedia({ colorScheme });
    // Lazily loaded parts and canvases need a moment to draw.
    await this.page.waitForTimeout(400);
    await this.page.screenshot({ path, animations: 'disabled' });
  }

  async #newPlant(choose: () => Promise<void>): Promise<void> {
    const before = await this.page.title();
    if (before !== 'Shiftwright') await this.menu('Plant', 'New plant');
    await choose();
    await expect(this.page).not.toHaveTitle(before, { timeout: LONGEST_RUN_MS });
  }
}
