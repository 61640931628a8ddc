import { expect, test } from './support/fixture';
import {
  button,
  clickCell,
  details,
  drawnCells,
  findPlans,
  fromMenu,
  open,
  openSixCells,
  rows,
  showTab,
  star,
  thisPlan,
} from './support/workbench';

test('Keep: unsaved work is asked about, and a saved project opens whole', async ({ app, page }) => {
  await openSixCells(app);
  await findPlans(page);
  await star(page, 'Proposta nº 1');
  await clickCell(page, 'd');
  await button(details(page), 'Add').click();
  await expect.poll(() => drawnCells(page)).toContain('acd');
  await expect(page.getByRole('banner')).toContainText('Unsaved');

  await fromMenu(page, 'Close project');
  await button(page.getByRole('alertdialog'), 'Cancel').click();
  await expect(thisPlan(page)).toContainText('4 cells');

  await fromMenu(page, 'Close project');
  const saved = await app.savedFile(() => button(page.getByRole('alertdialog'), 'Save').click());
  expect(saved).toMatch(/invented\.vereda$/);
  await expect(page.getByText('Choose where to protect.')).toBeVisible();

  const reopened = await app.relaunch();
  await open(app, saved);
  await expect(thisPlan(reopened)).toContainText(/Edited plan.*4 cells/);
  await expect(reopened.getByRole('banner')).not.toContainText('Unsaved');
  await expect(rows(reopened)).toHaveText(Array(3).fill(/Proven optimal/));
  await showTab(reopened, 'Starred');
  await rows(reopened).getByText('Proposta nº 1').click();
  await expect(thisPlan(reopened)).toContainText(/Proposta nº 1.*3 cells.*7 of 7/);
  await expect(await showTab(reopened, 'Decisions')).toContainText('15.75S_47.75W');
});
