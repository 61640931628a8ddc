import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import { LOCKED_PREFERENCES } from './lock-down';
import { placeWindow } from './placement';
import type { Settings } from './settings';

const SMALLEST = { width: 900, height: 560 };

/** The app's window, where and as large as it was last time. */
export function createWindow(settings: Settings): BrowserWindow {
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    ...placeWindow(settings.values.bounds, screens),
    minWidth: SMALLEST.width,
    minHeight: SMALLEST.height,
    title: app.name,
    icon: join(BUNDLE_DIRECTORY, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1a201d' : '#ffffff',
    webPreferences: { ...LOCKED_PREFERENCES, preload: join(BUNDLE_DIRECTORY, 'preload.cjs') },
  });
  if (settings.values.maximised) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  return window;
}

export function rememberWindow(window: BrowserWindow, settings: Settings): void {
  settings.change({ bounds: window.getNormalBounds(), maximised: window.isMaximized() });
}
