// Each spec runs twice: in the packaged desktop app, and in Chromium through `vereda serve`.
// Tag a test @desktop or @browser to keep it to one.
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type TestInfo } from '@playwright/test';
import type { App, LaunchOptions } from './app';
import { BrowserApp } from './browser-app';
import { DesktopApp } from './desktop-app';
import { ROOT, SHARED_DATA } from './locations';

export { expect };

interface Fixtures {
  /** For the first launch, set with `test.use`. */
  launchWith: LaunchOptions;
  app: App;
  /** The same app, for tests tagged @desktop. */
  desktop: DesktopApp;
}

async function finish(app: App, info: TestInfo): Promise<void> {
  if (info.status === 'passed') return app.quit();
  if (info.status === 'skipped') return;
  await app.page.screenshot({ path: info.outputPath('failure.png'), timeout: 5000 }).catch(() => undefined);
}

export const test = base.extend<Fixtures>({
  launchWith: [{}, { option: true }],

  app: async ({ launchWith }, use, info) => {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'vereda-e2e-')));
    const app = info.project.name === 'electron' ? new DesktopApp(scratch) : new BrowserApp(scratch);
    try {
      await app.launch(launchWith);
      await use(app);
      await finish(app, info);
    } finally {
      await app.kill();
      app.outsideRequests.push(...app.sockets());
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    }
    expect(app.outsideRequests, 'nothing should leave the machine').toEqual([]);
    expect(app.pageErrors, 'the page should raise no error').toEqual([]);
  },

  page: ({ app }, use) => use(app.page),

  desktop: ({ app }, use) => {
    if (!(app instanceof DesktopApp)) throw new Error('Tag this test @desktop.');
    return use(app);
  },
});

/** A file of the reference data. It skips the running test where that data is absent. */
export function sharedData(path: string): string {
  test.skip(!existsSync(SHARED_DATA), 'the reference data is not at ../shared/data');
  return join(SHARED_DATA, path);
}

export function baruFile(name: 'alleles.csv' | 'populations.csv'): string {
  return join(ROOT, 'assets/examples/baru', name);
}
