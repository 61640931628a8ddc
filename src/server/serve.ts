import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { UserError } from '../model/errors';
import { message, translate } from '../model/message';
import { LANGUAGES } from '../model/messages/catalogue';
import { SECURITY_HEADERS } from '../workspace/page-files';
import { Workspace } from '../workspace/workspace';
import { Broadcast } from './broadcast';
import { admit, LOOPBACK } from './guard';
import { route, type Site } from './routes';
import { removeAbandonedTransfers, Transfers } from './transfers';

/** A browser keeps the page's language and theme by port, so the same one is tried each time. */
const USUAL_PORT = 28_411;

interface ServeOptions {
  /** Files that the page opens as it would dropped ones, unless `open` is given. */
  inputs: string[];
  /** By default the usual one or, where that is taken, any free one. */
  port?: number;
  dataDirectory?: string;
  /** Prepares the workspace before any page can reach it. */
  open?: (workspace: Workspace) => Promise<void>;
}

/** Apart from the desktop app's, so that the two can run at once without sharing an autosave. */
function defaultDataDirectory(): string {
  const { VEREDA_DATA_DIR, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (VEREDA_DATA_DIR) return resolve(VEREDA_DATA_DIR);
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Application Support' : '.config');
  return join((process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME) || usual, 'Vereda', 'browser');
}

function createSiteServer(site: Site, token: string): Server {
  // An upload of gigabytes may take longer than Node's usual limit.
  return createServer({ requestTimeout: 0 }, (request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    const address = admit(request, token);
    if (address !== null)
      return void route(site, { address, request, response }).catch(() => response.destroy());
    const advice = LANGUAGES.map((language) => translate(message('host.refused'), language));
    response.writeHead(403, { 'content-type': 'text/plain; charset=utf-8' }).end(advice.join('\n\n'));
  });
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? String(error);
    throw new UserError(message('host.portUnavailable', { port: String(port), cause }));
  }
}

/** Serves the app to a browser on this machine. Closing keeps unsaved work for the next launch. */
export async function serve(options: ServeOptions): Promise<{ url: string; close(): Promise<void> }> {
  const workspace = new Workspace({ dataDirectory: options.dataDirectory ?? defaultDataDirectory() });
  const inputs = options.open ? [] : options.inputs.map((path) => workspace.grant(resolve(path), 'read'));
  const site: Site = { workspace, inputs, broadcast: new Broadcast(), transfers: new Transfers() };
  workspace.listen((event) => site.broadcast.send(event));
  const token = randomBytes(16).toString('hex');
  const server = createSiteServer(site, token);

  async function close(): Promise<void> {
    server.close();
    server.closeAllConnections();
    await workspace.dispose({ keepAutosave: true });
    await site.transfers.dispose();
  }

  try {
    await options.open?.(workspace);
    await removeAbandonedTransfers();
    const port = await (options.port === undefined
      ? listen(server, USUAL_PORT).catch(() => listen(server, 0))
      : listen(server, options.port));
    return { url: `http://${LOOPBACK}:${port}/${token}/`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
