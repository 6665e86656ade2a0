import type { Locator, Page } from '@playwright/test';
import { IS_ELECTRON } from './hosts.ts';

/** One of the application's grids, used as a planner uses it. Rows count from 1. */
export class Grid {
  readonly page: Page;
  readonly root: Locator;

  constructor(page: Page, label: string) {
    this.page = page;
    this.root = page.getByRole('grid', { name: label, exact: true });
  }

  header(name: string): Locator {
    return this.root.getByRole('columnheader', { name, exact: true });
  }

  async cell(row: number, column: string): Promise<Locator> {
    const index = await this.header(column).getAttribute('aria-colindex');
    return this.root.locator(`[aria-rowindex="${row + 1}"] [aria-colindex="${index}"]`);
  }

  async column(name: string): Promise<Locator> {
    return this.root.locator(
      `[role=gridcell][aria-colindex="${await this.header(name).getAttribute('aria-colindex')}"]`,
    );
  }

  async click(row: number, column: string): Promise<void> {
    await (await this.cell(row, column)).click();
  }

  /** Types from a cell on. `\t` is Tab and `\n` is Enter. */
  async type(row: number, column: string, keys: string): Promise<void> {
    await this.click(row, column);
    for (const part of keys.split(/([\t\n])/)) {
      if (part === '\t' || part === '\n') await this.page.keyboard.press(part === '\t' ? 'Tab' : 'Enter');
      else await this.page.keyboard.type(part);
    }
  }

  async paste(row: number, column: string, text: string): Promise<void> {
    await this.click(row, column);
    if (!IS_ELECTRON) await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  async copy(): Promise<string> {
    if (!IS_ELECTRON) await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.keyboard.press('ControlOrMeta+C');
    return (await this.page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', '');
  }
}
