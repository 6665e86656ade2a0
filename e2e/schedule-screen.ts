import { expect } from '@playwright/test';
import type { ScenarioContent } from '../service/model/content.ts';
import type { App } from './app.ts';

/** A time limit that a small plan's proof always beats, even on a busy machine. */
export const UNTIL_PROVED = 30;

/** What a planner does on the Schedule screen. */
export class ScheduleScreen {
  readonly app: App;

  constructor(app: App) {
    this.app = app;
  }

  get chart() {
    return this.app.page.getByRole('application', { name: 'Schedule' });
  }

  figure(name: string) {
    return this.app.page.getByRole('group', { name, exact: true });
  }

  section(name: string) {
    return this.app.page.getByRole('region', { name, exact: true });
  }

  tab(name: string) {
    return this.app.page.getByRole('tab', { name }).click();
  }

  /** Finds a job, which selects its last operation, and returns to the chart. */
  async select(job: string) {
    const search = this.app.page.getByRole('searchbox', { name: 'Find a job' });
    await search.fill(job);
    await search.press('Enter');
    await search.press('Escape');
    await expect(this.section('Selected operation').getByRole('heading')).toContainText(job);
  }

  /** The middle of a job's bar on the page. */
  async middleOf(job: string) {
    await this.select(job);
    const { x, y, width, height } = (await this.chart.locator('.gantt-cursor').boundingBox())!;
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Drags a job's bar to a point, and holds it there. */
  async hold(job: string, to: { x: number; y: number }) {
    const from = await this.middleOf(job);
    const { mouse } = this.app.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 3 });
  }

  drop() {
    return this.app.page.mouse.up();
  }

  async submit(action: string) {
    const dialog = this.app.page.getByRole('dialog');
    await dialog.getByRole('button', { name: action, exact: true }).click();
    await dialog.waitFor({ state: 'detached' });
  }

  /** The open scenario as it is stored. */
  async stored(): Promise<ScenarioContent> {
    await this.app.saved();
    const { bytes } = await this.app.download(() => this.app.menu('Scenario', 'Export for another PC'));
    return JSON.parse(Buffer.from(bytes).toString()).scenarios[0].content;
  }
}
