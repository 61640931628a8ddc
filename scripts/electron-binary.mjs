import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { root } from './bundles.mjs';

const DOWNLOAD_MILLISECONDS = 10 * 60_000;

/** Electron's executable, which its package downloads on first use. Null where it cannot be had. */
export function findElectron() {
  // In a process of its own, because a failed download prints a stack trace.
  const { status, stdout } = spawnSync(process.execPath, ['--print', "require('electron')"], {
    cwd: root,
    encoding: 'utf8',
    timeout: DOWNLOAD_MILLISECONDS,
  });
  const path = status === 0 && stdout.trim().split('\n').at(-1);
  return path && existsSync(path) ? path : null;
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
