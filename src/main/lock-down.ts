import { app, protocol, type Session, session, type WebPreferences } from 'electron';
import { readPageFile } from '../workspace/page-files';
import { isLocalAddress, PAGE_URL, SCHEME } from './addresses';

export const LOCKED_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
};

function lockSession(locked: Session): void {
  locked.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  locked.setPermissionCheckHandler(() => false);
  locked.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isLocalAddress(url) }));
  locked.on('will-download', (event) => event.preventDefault());
  // Chromium fetches a dictionary for each of these languages, whether or not it checks spelling.
  locked.setSpellCheckerLanguages([]);
  locked.setSpellCheckerEnabled(false);
}

/** Call it before the app is ready. It covers every session and every window, whoever makes them. */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // Chromium's own requests pass no session, so it is left unable to find a proxy or a host.
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');

  app.on('session-created', lockSession);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

export function servePage(): void {
  session.defaultSession.protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? await readPageFile(new URL(url).pathname.slice(1)) : null;
    return new Response(file?.body, { status: file ? 200 : 404, headers: file?.headers });
  });
}
