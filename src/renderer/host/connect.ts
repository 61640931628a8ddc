import type { Host } from '../../workspace/contract';
import { connectBrowser } from './browser';
import { connectDesktop, type DesktopBridge } from './desktop';

/** The desktop where its preload has run, and otherwise the server that served the page. */
export function connectHost(): Host {
  const { vereda } = window as { vereda?: DesktopBridge };
  return vereda ? connectDesktop(vereda) : connectBrowser();
}
