import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readProject } from '../src/workspace/storage/project-file';
import type { App } from './support/app';
import type { BrowserApp } from './support/browser-app';
import { call, openProject, starNames, starPlan } from './support/commands';
import { expect, test } from './support/fixture';

/** Waits until the autosave on disk holds this many stars. */
async function autosaved(app: App, stars: number): Promise<void> {
  const folder = join(app.dataDirectory, 'autosave');
  await expect(async () => {
    const [file] = readdirSync(folder).filter((name) => name.endsWith('.vereda'));
    expect((await readProject(join(folder, file))).decisions.stars).toHaveLength(stars);
  }).toPass({ timeout: 20_000 });
}

// Each of these starts the app two or three times.
test.slow();

async function restore(app: App): Promise<void> {
  const page = await app.relaunch();
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(page.getByRole('button', { name: 'Find plans' })).toBeEnabled();
}

test('work survives being killed in the middle of a run, and can be solved again', async ({ app }) => {
  await call(app, 'openExample', { example: 'simulated' });
  await starPlan(app, 'Before the run');
  await autosaved(app, 1);
  call(app, 'solve', { options: { algorithm: 'classic', time: 600 } }).catch(() => undefined);
  await expect.poll(async () => (await openProject(app))?.runs[0]?.points).toBeGreaterThan(0);
  expect((await openProject(app))?.runs[0].outcome).toBeNull();

  await restore(app);
  expect(await starNames(app)).toEqual(['Before the run']);
  const { run } = await call(app, 'solve', { options: { algorithm: 'classic', generations: 3 } });
  expect((await openProject(app))?.runs.find(({ id }) => id === run)?.points).toBeGreaterThan(1);
});

test('being killed in the middle of a save leaves the file whole, and loses nothing', async ({
  app,
  page,
}) => {
  await call(app, 'openExample', { example: 'baru' });
  await starPlan(app, 'Saved');
  const folder = join(app.scratch, 'projects');
  const file = join(folder, 'baru.vereda');
  mkdirSync(folder);
  copyFileSync(
    await app.savedFile(() => page.getByRole('button', { name: 'Save', exact: true }).click()),
    file,
  );
  const saved = readFileSync(file);
  await app.quit();

  await app.launch({ files: [file] });
  await expect.poll(() => starNames(app)).toEqual(['Saved']);
  await starPlan(app, 'Not yet saved');
  await autosaved(app, 2);
  writeFileSync(join(folder, 'trap'), '');
  call(app, 'save', {}).catch(() => undefined);
  await expect.poll(() => app.isRunning).toBe(false);
  rmSync(join(folder, 'trap'));

  expect(readFileSync(file).equals(saved)).toBe(true);
  await restore(app);
  expect(await starNames(app)).toEqual(['Saved', 'Not yet saved']);
});

test('a crashed page comes back with the work', { tag: '@desktop' }, async ({ desktop }) => {
  await call(desktop, 'openExample', { example: 'baru' });
  await starPlan(desktop, 'Corridor');
  // Playwright does not follow a page through a crash, so the new one is read through the main process.
  await desktop.electron.evaluate(async ({ webContents }) => {
    const [contents] = webContents.getAllWebContents();
    process.kill(contents.getOSProcessId(), 'SIGKILL');
    await new Promise<void>((loaded) => contents.once('did-finish-load', () => loaded()));
  });
  const text = (): Promise<string> =>
    desktop.electron.evaluate(({ webContents }) =>
      webContents.getAllWebContents()[0].executeJavaScript('document.body.innerText'),
    );
  await expect.poll(text).toContain('Your work is intact');
  await expect.poll(text).toContain('Find plans');
  expect(await desktop.title()).toMatch(/^• /);
});

test('a page says so when its server is gone, and the next one offers the work', { tag: '@browser' }, async ({
  app,
  page,
}) => {
  await call(app, 'openExample', { example: 'baru' });
  await starPlan(app, 'Corridor');
  await expect(page.getByRole('button', { name: 'Find plans' })).toBeVisible();
  await autosaved(app, 1);
  await (app as BrowserApp).stopServer('SIGINT');
  await expect(page.getByText('lost touch with Vereda').first()).toBeVisible();
  await restore(app);
  expect(await starNames(app)).toEqual(['Corridor']);
});
