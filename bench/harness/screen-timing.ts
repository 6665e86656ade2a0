import type { Locator } from '@playwright/test';

/** Clicks, and returns the milliseconds until the first frame after `condition`, an expression in the page, holds. */
export async function timeFromClick(target: Locator, condition: string): Promise<number> {
  const page = target.page();
  await target.waitFor();
  await page.evaluate(`void (window.timing = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("The screen did not appear.")), 20000);
    addEventListener('pointerdown', ({ timeStamp }) => {
      const look = () => (${condition} ? setTimeout(() => resolve(performance.now() - timeStamp)) : requestAnimationFrame(look));
      requestAnimationFrame(look);
    }, { capture: true, once: true });
  }))`);
  await target.click();
  return page.evaluate('window.timing');
}

export function median(values: number[]): number {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)];
}
