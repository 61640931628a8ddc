import { existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';

export const WINDOW_SIZE = { width: 1366, height: 768 };
export const PROBES = ['watch-sockets.cjs', 'die-mid-save.cjs'].map((file) => join(__dirname, file));

export interface LaunchOptions {
  /** Named on the command line. */
  files?: string[];
  /** The system's language. */
  locale?: 'en-GB' | 'pt-BR';
}

export type Action = () => Promise<unknown>;

/** Vereda under test, on the desktop or in a browser, with a data folder that outlasts each launch. */
export abstract class App {
  abstract readonly kind: 'desktop' | 'browser';
  /** A new one after each launch. */
  page!: Page;
  /** Uncaught errors and breaches of the content security policy. Any left at the end fail the test. */
  readonly pageErrors: string[] = [];
  /** Whatever was aimed outside the app. Any left at the end fail the test. */
  readonly outsideRequests: string[] = [];
  readonly dataDirectory: string;
  private readonly socketLog: string;

  constructor(
    /** For the test's own files too. It is removed afterwards. */
    readonly scratch: string,
  ) {
    this.dataDirectory = join(scratch, 'data');
    this.socketLog = join(scratch, 'sockets.log');
    mkdirSync(join(scratch, 'temporary'));
  }

  abstract get isRunning(): boolean;
  abstract launch(options?: LaunchOptions): Promise<Page>;
  /** Ends the process at once, as a power cut would. Does nothing where it is not running. */
  abstract kill(): Promise<void>;
  /** Ends it in good order; on the desktop, unsaved work is discarded. */
  abstract quit(): Promise<void>;
  /** Answers the dialog that `action` opens with these files, or this folder. */
  abstract chooseFiles(paths: string[], action: Action): Promise<void>;
  /** Accepts the name that `action` suggests, and gives the path of what was written. */
  abstract savedFile(action: Action): Promise<string>;

  /** Kills the app where it still runs, and starts it on the same data folder. */
  async relaunch(options?: LaunchOptions): Promise<Page> {
    await this.kill();
    return this.launch(options);
  }

  /** Drops real files or folders on the middle of the page. */
  async dropFiles(files: string[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const place = await this.page.evaluate(() => ({ x: innerWidth / 2, y: innerHeight / 2 }));
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, data, ...place });
    }
  }

  /** The connections that Node opened, in the main process or the server. */
  sockets(): string[] {
    return existsSync(this.socketLog) ? readFileSync(this.socketLog, 'utf8').trim().split('\n') : [];
  }

  protected environment(): Record<string, string> {
    const temporary = join(this.scratch, 'temporary');
    return {
      ...(process.env as Record<string, string>),
      VEREDA_DATA_DIR: this.dataDirectory,
      VEREDA_SOCKET_LOG: this.socketLog,
      // A killed server cannot clear its uploads away.
      ...(this.kind === 'browser' && { TMPDIR: temporary, TEMP: temporary }),
    };
  }

  protected newFolder(): string {
    return mkdtempSync(join(this.scratch, 'saved-'));
  }

  protected adopt(page: Page, home: string): void {
    this.page = page;
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => this.pageErrors.push(error.stack ?? error.message));
    page.on('console', (entry) => {
      if (entry.text().includes('Content Security Policy')) this.pageErrors.push(entry.text());
    });
    page.context().on('request', (request) => {
      const url = request.url();
      if (![home, 'data:', 'blob:'].some((start) => url.startsWith(start))) this.outsideRequests.push(url);
    });
  }
}
