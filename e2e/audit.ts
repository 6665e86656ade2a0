import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** Checks every rule in the light theme, and contrast again in the dark one where asked. */
export async function audit(app, place, schemes = ['dark', 'light']) {
  const faults = [];
  for (const colorScheme of schemes) {
    await app.page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const axe = new AxeBuilder({ page: app.page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const rules =
      colorScheme === 'dark'
        ? axe.withRules('color-contrast')
        : axe.withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']);
    for (const { id, nodes } of (await rules.analyze()).violations) {
      faults.push(...nodes.slice(0, 3).map(({ html }) => `${colorScheme}, ${id}: ${html.slice(0, 200)}`));
    }
  }
  expect.soft(faults, place).toEqual([]);
}
