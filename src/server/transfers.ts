import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { type Zippable, zipSync } from 'fflate';
import { UserError } from '../model/errors';
import { message } from '../model/message';
import { safeFileName } from '../workspace/file-name';

const BATCH = /^[0-9a-f-]{36}$/;
const SEPARATOR = process.platform === 'win32' ? /[\\:\0]/ : /\0/;

async function folderContents(folder: string): Promise<Zippable> {
  const contents: Zippable = {};
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    contents[entry.name] = entry.isDirectory() ? await folderContents(path) : await readFile(path);
  }
  return contents;
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Clears away the files, perhaps gigabytes, of servers that were killed before they could. */
export async function removeAbandonedTransfers(): Promise<void> {
  const names = await readdir(tmpdir()).catch(() => []);
  const abandoned = names.filter((name) => {
    const pid = name.match(/^vereda-serve-(\d+)-[0-9a-f-]{36}$/)?.[1];
    return pid && hasEnded(Number(pid));
  });
  await Promise.allSettled(abandoned.map((name) => rm(join(tmpdir(), name), { recursive: true })));
}

/** A browser cannot name paths, so files pass through a private temporary folder. */
export class Transfers {
  private readonly folder = join(tmpdir(), `vereda-serve-${process.pid}-${randomUUID()}`);
  private readonly destinations = new Map<string, string>();

  /** Files of one batch lie side by side under their own names, as a shapefile or a Marxan project needs. */
  async receive(batch: string, relativePath: string, content: Readable): Promise<void> {
    const parts = relativePath.split('/');
    if (parts.some((part) => ['', '.', '..'].includes(part) || SEPARATOR.test(part))) {
      throw new UserError(message('host.badFileName', { file: relativePath }));
    }
    const folder = this.batchFolder(batch);
    const path = join(folder, ...parts);
    try {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      // Not `pipeline`: on a full disk it would destroy the connection that must carry the answer.
      await Promise.all([finished(content.pipe(createWriteStream(path))), finished(content)]);
    } catch (error) {
      content.resume();
      await rm(folder, { recursive: true, force: true });
      const cause = (error as NodeJS.ErrnoException).code ?? String(error);
      throw new UserError(message('host.uploadFailed', { file: relativePath, folder: tmpdir(), cause }));
    }
  }

  /** The files and folders that the user chose, not those inside them. */
  async received(batch: string): Promise<string[]> {
    const folder = this.batchFolder(batch);
    return (await readdir(folder)).sort().map((name) => join(folder, name));
  }

  async destination(name: string): Promise<{ id: string; path: string }> {
    const id = randomUUID();
    const path = join(this.folder, id, safeFileName(name));
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    this.destinations.set(id, path);
    return { id, path };
  }

  /** What was written to a destination, a folder as a zip. Null where nothing was. */
  async download(id: string): Promise<{ name: string; content: Readable } | null> {
    const path = this.destinations.get(id);
    const written = path && (await stat(path).catch(() => null));
    if (!path || !written) return null;
    if (written.isFile()) return { name: basename(path), content: createReadStream(path) };
    const zip = zipSync(await folderContents(path));
    return { name: `${basename(path)}.zip`, content: Readable.from([zip]) };
  }

  dispose(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true });
  }

  private batchFolder(batch: string): string {
    if (!BATCH.test(batch)) throw new UserError(message('host.badFileName', { file: batch }));
    return join(this.folder, batch);
  }
}
