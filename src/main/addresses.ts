export const SCHEME = 'app';

export const PAGE_URL = `${SCHEME}://vereda/`;

/** Compares text, since Node gives an `app://` address no origin. Chromium has already normalised it. */
export function isPageAddress(url: string): boolean {
  return url.split('#')[0] === PAGE_URL;
}

/** Whether loading an address stays inside the app. */
export function isLocalAddress(url: string): boolean {
  return [`${SCHEME}:`, 'data:', 'blob:', 'devtools:'].some((scheme) => url.startsWith(scheme));
}
