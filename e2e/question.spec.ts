import type { Page } from '@playwright/test';
import { expect, test } from './support/fixture';
import { mapPoint } from './support/map';
import {
  button,
  CELLS,
  clickCell,
  details,
  drawnCells,
  enter,
  findPlans,
  openSixCells,
  region,
  rows,
  showTab,
  thisPlan,
} from './support/workbench';

async function cellsColouredLikeA(page: Page): Promise<string> {
  const pixels = await Promise.all(Object.values(CELLS).map(([lon, lat]) => mapPoint(page, lon, lat)));
  const colours = await page
    .locator('canvas[data-layer=values]')
    .evaluate((canvas: HTMLCanvasElement, wanted) => {
      const { left, top, width } = canvas.getBoundingClientRect();
      const scale = canvas.width / width;
      return wanted.map(({ x, y }) =>
        canvas
          .getContext('2d')
          ?.getImageData((x - left) * scale, (y - top) * scale, 1, 1)
          .data.join(),
      );
    }, pixels);
  return Object.keys(CELLS)
    .filter((_, at) => colours[at] === colours[0])
    .join('');
}

test('Question: layers, a cell, a species and the gaps', async ({ app, page }) => {
  await openSixCells(app);
  await findPlans(page);
  await expect.poll(() => drawnCells(page)).toMatch(/^ac[ef]$/);
  const [chosen, twin] = (await drawnCells(page)).endsWith('e')
    ? (['e', '46.75W'] as const)
    : (['f', '47.25W'] as const);

  const legends = {
    rarity: 'Rarity-weighted richness',
    frequency: 'Frequency in the 2 best plans',
    irreplaceability: 'Irreplaceability',
  };
  for (const [layer, title] of Object.entries(legends)) {
    await page.getByRole('combobox', { name: 'Map layer' }).selectOption(layer);
    await expect(page.locator('.map-box')).toContainText(title);
  }

  await clickCell(page, 'a');
  await expect(details(page)).toContainText(/Without it, 3 species would fall below targetDuplaRaraTripla/);
  await expect(details(page)).toContainText('No single other could stand in');
  await button(details(page), 'Find its replacement cost').click();
  await expect(details(page)).toContainText('Essential');

  await clickCell(page, chosen);
  await expect(details(page)).toContainText(`1 cell could stand in for it15.75S_${twin}`);
  await expect(details(page)).toContainText('Selection frequency50%');
  await button(details(page), 'Find its replacement cost').click();
  await expect(details(page)).toContainText('Replacement cost: 0 in “Cells”, proven');

  await enter(await showTab(page, 'Species'), 'Search', 'TRIP');
  await expect(rows(page)).toHaveCount(1);
  await rows(page).click();
  await expect(details(page)).toContainText(/Target met.*Range3 cells.*In the plan1 \(33\.3%\)/);
  await expect.poll(() => cellsColouredLikeA(page)).toBe('abd');
  await enter(details(page), 'Amount', '2');
  await expect(details(page)).toContainText('Partly held');
  await expect(thisPlan(page)).toContainText('Out of date');

  await clickCell(page, 'b');
  await button(details(page), 'Lock in').click();
  await expect(await showTab(page, 'Gaps')).toContainText('3 on target, 1 partly held, 3 not held');
  await page.keyboard.press('Escape');
  await expect(region(page, 'Goals')).toContainText('1 locked in');
});
