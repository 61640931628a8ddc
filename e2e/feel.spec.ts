import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support/fixture';
import {
  button,
  clickCell,
  details,
  findPlans,
  openGoal,
  openSixCells,
  region,
  rows,
  showTab,
  thisPlan,
} from './support/workbench';

const HOSTILE = '<img src=x onerror=alert(1)>';

async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
}

async function tabTo(page: Page, control: Locator): Promise<void> {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < 60; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error('The Tab key never reached the control');
}

test('Feel: no serious axe finding in either theme, and a hostile name stays text', async ({ app, page }) => {
  test.slow();
  await expect(button(page, 'Open…')).toBeVisible();
  await expectAccessible(page);
  await openSixCells(app, { [HOSTILE]: 'a' });
  await findPlans(page);
  await openGoal(page, 'Targets');

  for (const theme of ['light', 'dark']) {
    await button(page, 'Language and theme').click();
    await page.getByRole('combobox', { name: 'Theme' }).selectOption(theme);
    await page.keyboard.press('Escape');
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    await expectAccessible(page);
    await showTab(page, 'Species');
    await clickCell(page, 'a');
    await button(page, 'Edit plan').click();
    await button(page.getByRole('banner'), 'Export').click();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await button(page, 'Done').click();
  }

  await clickCell(page, 'a');
  await button(details(page), HOSTILE).first().click();
  await expect(details(page).getByRole('heading')).toHaveText(HOSTILE);
  await expect(rows(page).filter({ hasText: HOSTILE })).toHaveCount(1);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  expect(
    await page.evaluate(
      () =>
        document.documentElement.scrollHeight <= innerHeight &&
        document.documentElement.scrollWidth <= innerWidth,
    ),
  ).toBe(true);
});

test.describe('on a Brazilian system', () => {
  test.use({ launchWith: { locale: 'pt-BR' } });

  test('Feel: Portuguese throughout, by keyboard alone, with the manual and a switch', async ({ page }) => {
    await tabTo(page, button(page, /^O baru/));
    await page.keyboard.press('Enter');
    await tabTo(page, button(page, 'Explicar: Alelo'));
    await expect(page.getByRole('tooltip')).toContainText('Um alvo de conservação é');
    await tabTo(page, button(page, 'Buscar planos'));
    await page.keyboard.press('Enter');
    await expect(page.getByText(/^Terminou em/)).toBeVisible({ timeout: 60_000 });
    await expect(region(page, 'Este plano')).toContainText(/Ótimo comprovado.*7 populações.*55 de 55 alelos/);
    await page.keyboard.press('ArrowLeft');
    await expect(region(page, 'Este plano')).toContainText('6 populações');

    await tabTo(page, button(page.getByRole('grid'), 'Alternativas'));
    await expect(page.getByRole('tooltip')).toContainText(/^Alternativas: \S/);
    await tabTo(page, page.getByRole('tab', { name: 'Planos' }));
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await tabTo(page, page.getByRole('grid', { name: 'Populações' }));
    await page.keyboard.press('ArrowDown');
    await expect(region(page, 'Detalhes')).toContainText(/Insubstituibilidade\d+,\d/);

    await button(page, 'Ajuda').click();
    await expect(page.frameLocator('iframe').getByRole('heading', { level: 1 })).toBeVisible();
    await button(page.getByRole('dialog'), 'Fechar').click();

    await button(page, 'Idioma e tema').click();
    await page.getByRole('combobox', { name: 'Idioma' }).selectOption('en');
    await page.keyboard.press('Escape');
    await expect(thisPlan(page)).toContainText('54 of 55 alleles');
  });
});
