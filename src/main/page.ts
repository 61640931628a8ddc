import { type IpcMainInvokeEvent, ipcMain, type WebContents } from 'electron';
import type { z } from 'zod';
import { encode } from '../model/binary';
import type { HostEvent } from '../workspace/contract';
import { isPageAddress, PAGE_URL } from './addresses';
import { type Channel, EVENT_CHANNEL } from './channels';

/** The window's page, as the main process talks to it. */
export class Page {
  private isListening = false;
  private readonly held: HostEvent[] = [];

  constructor(private readonly contents: WebContents) {
    contents.on('render-process-gone', () => {
      this.isListening = false;
    });
  }

  async load(): Promise<void> {
    this.isListening = false;
    // It fails only where the window closes or crashes meanwhile, and both are handled elsewhere.
    await this.contents.loadURL(PAGE_URL).catch(() => undefined);
  }

  /** Requests and warnings wait for a page that listens; progress and state would be stale by then. */
  send(event: HostEvent): void {
    if (this.contents.isDestroyed()) return;
    if (this.isListening) this.contents.send(EVENT_CHANNEL, encode(event));
    else if (['open-files', 'menu', 'warning'].includes(event.kind)) this.held.push(event);
  }

  startSending(greeting: HostEvent): void {
    this.isListening = true;
    for (const event of [greeting, ...this.held.splice(0)]) this.send(event);
  }

  /** Answers a channel for this page's top frame alone, and only with input that fits the schema. */
  handle<Input>(channel: Channel, schema: z.ZodType<Input>, answer: (input: Input) => unknown): void {
    ipcMain.handle(channel, (event, input: unknown) => {
      if (!this.isSender(event)) throw new Error(`Refused ${channel}: it did not come from the page`);
      return answer(schema.parse(input));
    });
  }

  private isSender({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
    return sender === this.contents && senderFrame?.parent === null && isPageAddress(senderFrame.url);
  }
}
