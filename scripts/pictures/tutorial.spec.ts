// Follows the tutorial in the real window, and saves each step in both languages. Run by `npm run pictures`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from '../../e2e/support/fixture';
import { ROOT } from '../../e2e/support/locations';
import { mapPoint } from '../../e2e/support/map';
import * as window from '../../e2e/support/workbench';

const { button, details, thisPlan } = window;
const SETTLE_MS = 800;

async function save(page: Page, file: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.evaluate(() => (document.activeElement as HTMLElement | null)?.blur());
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: join(ROOT, 'docs/pictures', file) });
}

async function switchTo(page: Page, language: 'en' | 'pt'): Promise<void> {
  await button(page, /^(Language and theme|Idioma e tema)$/).click();
  await page.getByRole('combobox', { name: /^(Language|Idioma)$/ }).selectOption(language);
  await page.keyboard.press('Escape');
}

async function picture(page: Page, name: string, dialog?: RegExp): Promise<void> {
  for (const language of ['pt', 'en'] as const) {
    await switchTo(page, language);
    if (dialog) await button(page.getByRole('banner'), dialog).click();
    await save(page, `${name}.${language}.png`);
    if (dialog) await page.keyboard.press('Escape');
  }
}

test('the tutorial’s pictures', async ({ app, page }) => {
  await picture(page, 'start');
  await button(page, /^South America/).click();
  await window.findPlans(page);
  await picture(page, 'front');

  const cells = JSON.parse(readFileSync(await window.exportAs(app, /^GeoJSON/), 'utf8')).features;
  await expect(page.getByText(/^Saved “/)).toBeHidden();
  const [[[west, south]]] = cells[Math.floor(cells.length / 2)].geometry.coordinates;
  const { x, y } = await mapPoint(page, west + 0.25, south + 0.25);
  await page.mouse.click(x, y);
  await expect(details(page)).toBeVisible();
  await picture(page, 'question');
  await page.keyboard.press('Escape');

  const targets = await window.openGoal(page, 'Targets');
  await targets.getByRole('combobox', { name: 'Rule' }).selectOption({ label: 'A share of the range' });
  await targets.getByRole('checkbox', { name: 'Require every target' }).check();
  await button(targets, 'Trade off boundary instead').click();
  await button(page, 'Find plans').click();
  await page.waitForTimeout(25_000);
  if (await button(page, 'Stop').isVisible()) await button(page, 'Stop').click();
  await expect(button(page, 'Find plans')).toBeVisible();
  await button(page, 'Knee').click();
  await picture(page, 'compact');

  await button(page, 'Edit plan').click();
  const tools = page.getByRole('group', { name: 'Editing tools' });
  await button(tools, 'Remove').click();
  await button(tools, 'By box').click();
  await window.dragOnMap(page, [-58, -8], [-46, -20]);
  await expect(thisPlan(page)).toContainText('Edited plan');
  await window.showTab(page, 'Suggestions');
  await picture(page, 'edit');
  await button(page, 'Done').click();
  await picture(page, 'export', /^Export(ar)?$/);
});
