import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { DesktopBridge } from '../src/renderer/host/desktop';
import { baruFile, test as base, expect } from './support/fixture';

declare const vereda: DesktopBridge;

/** Stands for the outside world: a server of the test's own, which nothing may reach. */
const test = base.extend<{ outside: string }>({
  outside: async ({ app }, use) => {
    let connections = 0;
    const server = createServer((_request, response) => response.end()).on('connection', () => connections++);
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await use(url);
    server.close();
    expect(connections).toBe(0);
    const others = app.outsideRequests.filter((request) => !request.startsWith(url));
    app.outsideRequests.splice(0, Number.POSITIVE_INFINITY, ...others);
  },
});

test('the policy refuses inline scripts, outside requests and outside frames', async ({
  app,
  page,
  outside,
}) => {
  await page.evaluate((url) => {
    const add = (tag: string, properties: object): void => {
      document.body.append(Object.assign(document.createElement(tag), properties));
    };
    const refused: string[] = [];
    Object.assign(window, { refused });
    document.addEventListener('securitypolicyviolation', (event) => refused.push(event.effectiveDirective));
    add('script', { textContent: 'window.hasRun = true' });
    add('img', { src: url });
    add('iframe', { src: 'data:text/html,foreign' });
    fetch(url).catch(() => undefined);
  }, outside);
  await expect
    .poll(() => page.evaluate('refused.sort()'))
    .toEqual(['connect-src', 'frame-src', 'img-src', 'script-src-elem']);
  expect(await page.evaluate('window.hasRun')).toBeUndefined();
  expect(app.pageErrors.splice(0).join()).toContain('Content Security Policy');
});

test.describe('the desktop', { tag: '@desktop' }, () => {
  test('runs its page sandboxed and isolated, with no Node', async ({ desktop, page }) => {
    const preferences = await desktop.electron.evaluate(({ webContents }) => {
      const [contents] = webContents.getAllWebContents() as unknown as { getLastWebPreferences(): object }[];
      return contents.getLastWebPreferences();
    });
    expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
    expect(await page.evaluate('[typeof require, typeof process, typeof vereda]')).toEqual([
      'undefined',
      'undefined',
      'object',
    ]);
  });

  test('neither navigates nor opens windows', async ({ desktop, page, outside }) => {
    expect(await page.evaluate((url) => window.open(url), outside)).toBeNull();
    const isPrevented = await desktop.electron.evaluate(({ webContents }, url) => {
      const [contents] = webContents.getAllWebContents();
      void contents.executeJavaScript(`location.href = '${url}'`);
      return new Promise((answer) =>
        contents.once('will-navigate', (event) => answer(event.defaultPrevented)),
      );
    }, outside);
    expect(isPrevented).toBe(true);
    expect(desktop.electron.windows().map((window) => window.url())).toEqual(['app://vereda/']);
  });

  test('refuses requests that no policy covers, permissions, and files outside the page', async ({
    desktop,
    page,
    outside,
  }) => {
    const answers = await desktop.electron.evaluate(async ({ net, session }, url) => {
      const addresses = [url, 'app://vereda/..%2F..%2Fpackage.json', 'app://vereda/index.html'];
      const statuses = addresses.map((address) => net.fetch(address).then(({ status }) => status, String));
      return [...(await Promise.all(statuses)), session.defaultSession.isSpellCheckerEnabled()];
    }, outside);
    expect(answers).toEqual([expect.stringContaining('BLOCKED_BY_CLIENT'), 404, 200, false]);
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  });

  test('lets the page name no path, and checks what it sends', async ({ page }) => {
    const granted = await page.evaluate(async (path) => {
      const madeUp = [{ path }, Object.defineProperty(new File([], path), 'path', { value: path })];
      const attempts = madeUp.map((file) => vereda.grantDropped([file as File]).catch(() => []));
      return (await Promise.all(attempts)).flat();
    }, baruFile('alleles.csv'));
    expect(granted).toEqual([]);
    await expect(page.evaluate(() => vereda.chooseFiles('anything' as never))).rejects.toThrow(
      /Invalid option/,
    );
  });

  test('answers no other window, even one with its preload', async ({ desktop }) => {
    const answer = await desktop.electron.evaluate(async ({ app, BrowserWindow }) => {
      const manifest = process.mainModule?.require(`${app.getAppPath()}/package.json`);
      const path = process.mainModule?.require('node:path');
      const preload = path.join(app.getAppPath(), manifest.main, '../preload.cjs');
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('app://vereda/manual/licences.html');
      const outcome = await other.webContents.executeJavaScript('vereda.closeWindow().catch(String)');
      other.destroy();
      return outcome;
    });
    expect(answer).toContain('did not come from the page');
  });
});
