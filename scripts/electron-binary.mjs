import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { root } from './bundles.mjs';

const PATIENCE_MILLISECONDS = 8000;
const DOWNLOAD_MILLISECONDS = 10 * 60_000;

/** Electron's executable, which its package downloads on first use. Null where it cannot be had. */
export async function findElectron() {
  const notice = setTimeout(() => console.error('Downloading Electron, once only…'), PATIENCE_MILLISECONDS);
  try {
    // In a process of its own, because a failed download prints a stack trace.
    const options = { cwd: root, timeout: DOWNLOAD_MILLISECONDS };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--print', "require('electron')"],
      options,
    );
    const path = stdout.trim().split('\n').at(-1);
    return existsSync(path) ? path : null;
  } catch {
    return null;
  } finally {
    clearTimeout(notice);
  }
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
