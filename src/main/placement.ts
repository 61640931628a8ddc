import type { Bounds } from './settings';

const FIRST_SIZE = { width: 1440, height: 900 };

function overlap(a: Bounds, b: Bounds): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** Where to open: wholly on the screen that held most of the window, else in the middle of the first. */
export function placeWindow(remembered: Bounds | undefined, screens: Bounds[]): Bounds {
  const shared = screens.map((screen) => (remembered ? overlap(remembered, screen) : 0));
  const most = Math.max(...shared);
  const screen = screens[shared.indexOf(most)];
  const width = Math.min((remembered ?? FIRST_SIZE).width, screen.width);
  const height = Math.min((remembered ?? FIRST_SIZE).height, screen.height);
  const along = (axis: 'x' | 'y', room: number): number => {
    const offset = remembered && most > 0 ? remembered[axis] - screen[axis] : Math.round(room / 2);
    return screen[axis] + Math.min(Math.max(offset, 0), room);
  };
  return { x: along('x', screen.width - width), y: along('y', screen.height - height), width, height };
}
