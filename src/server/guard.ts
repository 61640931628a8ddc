import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';

/**
 * The request's address relative to the page, or null where it must be refused. The token keeps out other
 * users of the machine, Host a site whose name was pointed at loopback, and Origin any other page.
 */
export function admit(request: IncomingMessage, token: string): string | null {
  const { host = '', origin } = request.headers;
  const port = request.socket.localPort === 80 ? '' : `:${request.socket.localPort}`;
  if (host !== LOOPBACK + port && host !== `localhost${port}`) return null;
  // Browsers leave Origin out only when they read.
  if (origin === undefined ? request.method !== 'GET' : origin !== `http://${host}`) return null;

  const prefix = Buffer.from(`/${token}/`);
  const address = Buffer.from(request.url ?? '');
  if (address.length < prefix.length) return null;
  if (!timingSafeEqual(address.subarray(0, prefix.length), prefix)) return null;
  return address.subarray(prefix.length).toString();
}
