import { randomUUID } from 'node:crypto';
import { BrowserWindow, type PrintToPDFOptions, session } from 'electron';
import { SCHEME } from './addresses';
import { LOCKED_PREFERENCES } from './lock-down';

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:",
};

const A4: PrintToPDFOptions = {
  pageSize: 'A4',
  printBackground: true,
  // In inches.
  margins: { top: 0.6, bottom: 0.7, left: 0.6, right: 0.6 },
  // A report numbers its own pages with CSS, which Chromium can draw only from version 131.
  displayHeaderFooter: Number.parseInt(process.versions.chrome, 10) < 131,
  headerTemplate: '<span></span>',
  footerTemplate: `<div style="width: 100%; text-align: center; font: 8pt sans-serif; color: #555">
    <span class="pageNumber"></span> / <span class="totalPages"></span></div>`,
};

/** Prints a self-contained page in a hidden window, which runs no script and shares nothing with the app's. */
export async function printPdf(html: string): Promise<Uint8Array> {
  const apart = session.fromPartition(randomUUID());
  // A report can be longer than a data address may be.
  apart.protocol.handle(SCHEME, () => new Response(html, { headers: HEADERS }));
  const window = new BrowserWindow({
    show: false,
    webPreferences: { ...LOCKED_PREFERENCES, javascript: false, session: apart },
  });
  try {
    await window.loadURL(`${SCHEME}://report/`);
    return await window.webContents.printToPDF(A4);
  } finally {
    window.destroy();
    apart.protocol.unhandle(SCHEME);
  }
}
