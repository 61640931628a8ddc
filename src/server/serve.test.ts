import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../test/shared-data';
import { decode, encode } from '../model/binary';
import { serve } from './serve';

const GRID = 'lon,lat,species\n-47.75,-15.75,anta\n-47.25,-15.75,onça\n-47.25,-15.25,anta\n';

beforeAll(() => {
  mkdirSync(join(BUNDLE_DIRECTORY, 'renderer'), { recursive: true });
  writeFileSync(join(BUNDLE_DIRECTORY, 'renderer/index.html'), 'the page');
  writeFileSync(join(BUNDLE_DIRECTORY, 'private.json'), '"not of the page"');
});
afterEach(() => vi.unstubAllEnvs());

async function start({ temporary = scratchFolder(), ...options } = {}) {
  const dataDirectory = scratchFolder();
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
  const server = await serve({ inputs: [], port: 0, dataDirectory, ...options });
  onTestFinished(server.close);
  const url = new URL(server.url);
  const send = (route, body?) =>
    fetch(`${url}api/${route}`, { method: 'POST', body, headers: { origin: url.origin } });
  const post = async (route, body?) =>
    decode(new Uint8Array(await (await send(route, body)).arrayBuffer())).result;
  const call = (name, input = null) => post('call', encode({ name, input }));
  async function upload(files) {
    const batch = randomUUID();
    for (const [path, text] of Object.entries(files))
      await post(`upload?${new URLSearchParams({ batch, path })}`, text);
    return (await post(`uploaded?batch=${batch}`)).value;
  }
  // Not `fetch`, which would tidy the path and insist on its own Host.
  const status = (change) =>
    new Promise((resolve, reject) => {
      const options = { host: url.hostname, port: url.port, path: url.pathname, ...change };
      request(options, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end();
    });
  return { ...server, url, temporary, send, post, call, upload, status };
}

async function readEvents(response, isLast) {
  const events = [];
  let bytes = Buffer.alloc(0);
  for await (const chunk of response.body) {
    bytes = Buffer.concat([bytes, chunk]);
    while (bytes.length >= 4 && bytes.length >= 4 + bytes.readUInt32LE()) {
      const end = 4 + bytes.readUInt32LE();
      events.push(decode(bytes.subarray(4, end)).event);
      bytes = bytes.subarray(end);
      if (isLast(events.at(-1))) return events;
    }
  }
  throw new Error('The stream ended early');
}

describe('the guard', () => {
  test('serves the page on loopback, under a fresh token and a strict policy', async () => {
    const [{ url }, other] = [await start(), await start()];
    expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
    expect(url.pathname).not.toBe(other.url.pathname);
    const response = await fetch(url);
    expect(await response.text()).toBe('the page');
    expect(response.headers.get('content-security-policy')).toMatch(
      /^default-src 'none'; script-src 'self';/,
    );
  });

  test('refuses a missing or wrong token, another Host and another Origin', async () => {
    const { url, status } = await start();
    const events = { method: 'POST', path: `${url.pathname}api/events` };
    expect(await status({ ...events, headers: { origin: url.origin } })).toBe(200);
    expect(await status({ headers: { host: `localhost:${url.port}` } })).toBe(200);
    for (const refused of [
      { path: '/' },
      { path: `/${'0'.repeat(32)}/` },
      { headers: { host: `elsewhere.test:${url.port}` } },
      { headers: { origin: 'http://elsewhere.test' } },
      { ...events, headers: { origin: 'http://127.0.0.1:1' } },
      { ...events, headers: { origin: 'null' } },
      events,
    ]) {
      expect(await status(refused), JSON.stringify(refused)).toBe(403);
    }
  });

  test('serves nothing outside the page’s folder', async () => {
    const { url, status } = await start();
    for (const path of [
      '../private.json',
      '..%2Fprivate.json',
      '%2e%2e/private.json',
      '%',
      'a%00.html',
      'api/download?id=..',
    ]) {
      expect(await status({ path: url.pathname + path }), path).toBe(404);
    }
  });

  test('answers a garbled command with a failure, and goes on', async () => {
    const { post, call } = await start();
    expect(await post('call', 'garbled')).toMatchObject({ ok: false });
    expect(await call('state')).toMatchObject({ ok: true });
  });
});

describe('files', () => {
  test('uploads keep their names side by side, and go when the server closes', async () => {
    const { upload, temporary, close } = await start();
    const files = await upload({ 'áreas.shp': 'a', 'áreas.dbf': 'b', 'marxan/input/pu.dat': 'c' });
    expect(files.map(({ name }) => name)).toEqual(['marxan', 'áreas.dbf', 'áreas.shp']);
    const nested = readdirSync(temporary, { recursive: true }).find((path) => path.endsWith('pu.dat'));
    expect(readFileSync(join(temporary, nested), 'utf8')).toBe('c');
    await close();
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('uploads that a dead server left are cleared away, and those of a living one are not', async () => {
    const temporary = scratchFolder();
    const ended = spawnSync(process.execPath, ['--version']).pid;
    const [dead, living] = [ended, process.pid].map((pid) => `vereda-serve-${pid}-${randomUUID()}`);
    for (const name of [dead, living]) mkdirSync(join(temporary, name));
    await start({ temporary });
    expect(readdirSync(temporary)).toEqual([living]);
  });

  test('an upload cannot leave its folder', async () => {
    const { post, temporary } = await start();
    const batch = randomUUID();
    for (const query of [
      { batch, path: '../../out' },
      { batch, path: '/out' },
      { batch: '..', path: 'out' },
    ]) {
      const { failure } = await post(`upload?${new URLSearchParams(query)}`, 'x');
      expect(failure.messages[0].key).toBe('host.badFileName');
    }
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('an upload that cannot be written says so', async () => {
    const { post } = await start();
    const { failure } = await post(
      `upload?batch=${randomUUID()}&path=${'n'.repeat(300)}`,
      new Uint8Array(1e6),
    );
    expect(failure.messages[0].key).toBe('host.uploadFailed');
  });

  test('an export downloads under its name, and a folder as a zip', async () => {
    const { url, post, call, upload } = await start();
    await call('open', { files: await upload({ 'grid.csv': GRID }) });
    await call('edit', { plan: null, action: 'add', units: Int32Array.of(0, 1) });
    async function download(name, format) {
      const { id, file } = (await post(`destination?${new URLSearchParams({ name })}`)).value;
      expect(await call('export', { plan: { kind: 'draft' }, format, language: 'en', file })).toMatchObject({
        ok: true,
      });
      return fetch(`${url}api/download?id=${id}`);
    }
    const plan = await download('../onça.geojson', 'geojson');
    expect(plan.headers.get('content-disposition')).toBe("attachment; filename*=UTF-8''-on%C3%A7a.geojson");
    expect((await plan.json()).features).toHaveLength(2);
    const folder = await download('cerrado', 'marxan');
    expect(folder.headers.get('content-disposition')).toMatch(/cerrado\.zip$/);
    expect(Object.keys(unzipSync(new Uint8Array(await folder.arrayBuffer())))).toContain('input.dat');
  });
});

test('the first page is given the inputs, and hears what opening them does', async () => {
  const path = join(scratchFolder(), 'grid.csv');
  writeFileSync(path, GRID);
  const { send, call } = await start({ inputs: [path] });
  const [, { files }] = await readEvents(await send('events'), ({ kind }) => kind === 'open-files');
  const second = await send('events');
  await call('open', { files });
  const events = await readEvents(second, ({ state }) => state?.project);
  expect(events.map(({ kind }) => kind)).not.toContain('open-files');
  expect(events.at(-1).state.project.summary).toMatchObject({ units: 3, features: 2 });
});

test('two servers can run at once where no port is named', async () => {
  const [first, second] = [await start({ port: undefined }), await start({ port: undefined })];
  expect(second.url.port).not.toBe(first.url.port);
  expect((await fetch(second.url)).status).toBe(200);
});

test('a port in use is reported with its remedy', async () => {
  const { url } = await start();
  await expect(start({ port: Number(url.port) })).rejects.toThrow(/EADDRINUSE.*--port/);
});
