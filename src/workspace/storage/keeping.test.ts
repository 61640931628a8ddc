import { open, readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../test/shared-data';
import { newWorkspace, openFile, scratchFile, solvedWorkspace } from '../../../test/workspaces';
import { UserError } from '../../model/errors';
import { translate } from '../../model/message';
import { decodeProject, FORMAT_VERSION } from './project-file';

const fixture = (version) => join(import.meta.dirname, 'fixtures', `format-${version}.vereda`);

/** All that a planner can see of a project. */
async function contents(workspace) {
  const { runs, stars, draft, log, sources, summary } = workspace.state().project;
  const fronts = await Promise.all(runs.map(({ id }) => workspace.call('run', { run: id })));
  const [dataset, study] = [await workspace.call('dataset', null), await workspace.call('study', null)];
  return {
    runs: runs.map(({ revision: _, ...run }) => run),
    fronts,
    stars,
    draft,
    log,
    sources,
    summary,
    dataset,
    study,
  };
}

async function editedWorkspace(options) {
  const solved = await solvedWorkspace(options);
  const { workspace, plan, cells } = solved;
  await workspace.call('star', { plan, name: 'Opção 1' });
  await workspace.call('edit', { plan, action: 'lock-in', units: cells('15.75S_47.75W'), reason: 'a park' });
  return solved;
}

/** Makes every write stop partway, as it does on a full disk. */
async function fillDisk() {
  const handle = await open(fixture(1));
  const spy = vi
    .spyOn(Object.getPrototypeOf(handle), 'writeFile')
    .mockImplementation(async function (content) {
      await this.write(Buffer.from(content).subarray(0, 10));
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC', syscall: 'write' });
    });
  await handle.close();
  onTestFinished(() => spy.mockRestore());
}

describe('a project file', () => {
  test('opens elsewhere with everything in it', async () => {
    const { workspace, project } = await editedWorkspace();
    const path = join(scratchFolder(), 'cerrado.vereda');
    expect(project().unsaved).toBe(true);
    await workspace.call('save', { file: workspace.grant(path, 'write') });
    expect(project()).toMatchObject({ unsaved: false, fileName: 'cerrado.vereda', canSaveInPlace: true });

    const elsewhere = newWorkspace();
    await openFile(elsewhere, path);
    expect(await contents(elsewhere)).toEqual(await contents(workspace));
  });

  test.each(Array.from({ length: FORMAT_VERSION }, (_, at) => at + 1))(
    'of format %i opens whole',
    async (version) => {
      const workspace = newWorkspace();
      await openFile(workspace, fixture(version));
      const { summary, runs, fronts, stars, draft, log, study } = await contents(workspace);
      expect(summary).toMatchObject({ units: 25, features: 55 });
      expect(fronts[0].front.map(({ values }) => values[1])).toEqual([16, 9, 6, 4, 2, 1, 0]);
      expect(runs).toMatchObject([{ outOfDate: true }]);
      expect(stars).toMatchObject([{ name: 'Sete populações', values: [7, 0] }]);
      expect([draft.values, study.scenario.lockedIn.length]).toEqual([[8, 0], 1]);
      expect(log.map(({ action, reason }) => [translate(action, 'en'), reason]).at(-1)).toEqual([
        'Locked in 1 unit (PCO)',
        'Já é um parque',
      ]);
    },
  );

  test('is refused once any byte is changed or lost', async () => {
    const whole = await readFile(fixture(1));
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
        const changed = Buffer.from(whole);
        changed[at] ^= flip;
        expect(() => decodeProject(changed, 'a.vereda')).toThrow(UserError);
        expect(() => decodeProject(whole.subarray(0, at), 'a.vereda')).toThrow(UserError);
      }),
    );
  });

  test('from a newer Vereda is refused and left untouched', async () => {
    const content = `VEREDA ${FORMAT_VERSION + 1}\nwhatever comes next`;
    const path = scratchFile('next.vereda', content);
    await expect(openFile(newWorkspace(), path)).rejects.toThrow(/next\.vereda.*newer Vereda.*Update/);
    expect(await readFile(path, 'utf8')).toBe(content);
  });
});

describe('on a full disk', () => {
  test.each(['save', 'export'])('%s leaves the earlier file whole, and no litter', async (command) => {
    const { workspace, plan, project } = await solvedWorkspace();
    const path = scratchFile('earlier', 'the earlier file');
    await fillDisk();
    const input = { file: workspace.grant(path, 'write'), plan, format: 'geojson', language: 'en' };
    await expect(workspace.call(command, input)).rejects.toThrow(/earlier.*disk is full/);
    expect([await readFile(path, 'utf8'), await readdir(dirname(path))]).toEqual([
      'the earlier file',
      ['earlier'],
    ]);
    expect(project().unsaved).toBe(true);
  });

  test('autosave warns', async () => {
    const { workspace, plan } = await solvedWorkspace({ dataDirectory: scratchFolder() });
    await fillDisk();
    const warning = new Promise((resolve) =>
      workspace.listen((event) => event.kind === 'warning' && resolve(event)),
    );
    await workspace.call('star', { plan, name: 'A' });
    expect((await warning).messages.map(({ key }) => key)).toEqual(['autosave.failed', 'disk.write']);
  });
});

describe('autosave', () => {
  test('offers unsaved work to the next launch, but not to one running beside it', async () => {
    const dataDirectory = scratchFolder();
    const { workspace } = await editedWorkspace({ dataDirectory });
    const before = await contents(workspace);
    await vi.waitFor(
      async () => expect((await readdir(join(dataDirectory, 'autosave'))).join()).toMatch(/\.vereda$/),
      20_000,
    );
    expect(newWorkspace({ dataDirectory }).state().recovery).toBeNull();
    await workspace.dispose({ keepAutosave: true });

    const next = newWorkspace({ dataDirectory });
    expect(next.state().recovery.name).toBe(before.summary.name);
    await next.call('recover', null);
    expect(await contents(next)).toEqual(before);
    expect(next.state()).toMatchObject({ recovery: null, project: { unsaved: true } });
  });

  test('offers nothing once the work is saved, and remembers the file', async () => {
    const dataDirectory = scratchFolder();
    const { workspace } = await editedWorkspace({ dataDirectory });
    await workspace.call('save', { file: workspace.grant(join(dataDirectory, 'kept.vereda'), 'write') });
    await workspace.dispose({ keepAutosave: true });
    expect(newWorkspace({ dataDirectory }).state()).toMatchObject({
      recovery: null,
      recent: [{ name: 'kept.vereda' }, { name: 'grid.csv' }],
    });
  });
});
