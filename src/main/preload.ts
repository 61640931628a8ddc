// Runs in the sandbox, where it can require nothing but `electron`.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { type Channel, EVENT_CHANNEL } from './channels';

const asking =
  (channel: Channel) =>
  (input?: unknown): Promise<unknown> =>
    ipcRenderer.invoke(channel, input);

const pathGetter = Object.getOwnPropertyDescriptor(File.prototype, 'path')?.get;

/**
 * Empty for a file that the page made up. Before `webUtils`, the path was a property; its getter is
 * called directly so that an object that merely has a `path` is refused.
 */
function pathOf(file: File): string {
  return webUtils ? webUtils.getPathForFile(file) : pathGetter?.call(file);
}

contextBridge.exposeInMainWorld('vereda', {
  call: asking('call'),
  chooseFiles: asking('chooseFiles'),
  chooseDestination: asking('chooseDestination'),
  setLanguage: asking('setLanguage'),
  closeWindow: asking('closeWindow'),
  grantDropped: async (files: File[]): Promise<unknown> =>
    asking('grantDropped')(Array.from(files, pathOf).filter(Boolean)),
  listen(listener: (event: Uint8Array) => void): void {
    ipcRenderer.on(EVENT_CHANNEL, (_event, bytes: Uint8Array) => listener(bytes));
    void asking('listen')();
  },
});
