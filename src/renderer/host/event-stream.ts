import { decode } from '../../model/binary';
import { message } from '../../model/message';
import type { HostEvent } from '../../workspace/contract';

const LENGTH_BYTES = 4;

/** The messages of a stream in which each follows its length. */
async function* readFrames(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  let target = new Uint8Array(LENGTH_BYTES);
  let filled = 0;
  let isLength = true;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    for (let rest = next.value; rest.length > 0; ) {
      const part = rest.subarray(0, target.length - filled);
      target.set(part, filled);
      filled += part.length;
      rest = rest.subarray(part.length);
      if (filled < target.length) break;
      if (!isLength) yield target;
      target = new Uint8Array(isLength ? new DataView(target.buffer).getUint32(0, true) : LENGTH_BYTES);
      filled = 0;
      isLength = !isLength;
    }
  }
}

const RETRY_MILLISECONDS = 2000;

/** The server's events, numbered so that a command's answer can wait for those that came before it. */
export class EventStream {
  private readonly listeners: ((event: HostEvent) => void)[] = [];
  private waiting: { serial: number; resume: () => void }[] = [];
  private heard = Number.POSITIVE_INFINITY;
  private isLost = false;

  listen(listener: (event: HostEvent) => void): void {
    if (this.listeners.push(listener) > 1) return;
    this.heard = -1;
    void this.follow();
  }

  emit(event: HostEvent): void {
    for (const listener of this.listeners) {
      try {
        listener(event);
      } catch (error) {
        reportError(error);
      }
    }
  }

  /** Resolves once the event with this number was heard, or at once where nobody is listening. */
  reach(serial: number): Promise<void> {
    if (serial <= this.heard) return Promise.resolve();
    return new Promise((resume) => this.waiting.push({ serial, resume }));
  }

  private advance(heard: number): void {
    this.heard = heard;
    for (const { serial, resume } of this.waiting) if (serial <= heard) resume();
    this.waiting = this.waiting.filter(({ serial }) => serial > heard);
  }

  private async follow(): Promise<void> {
    await this.read().catch(() => undefined);
    this.advance(Number.POSITIVE_INFINITY);
    if (!this.isLost) this.emit({ kind: 'warning', messages: [message('host.serverLost')] });
    this.isLost = true;
    setTimeout(() => void this.follow(), RETRY_MILLISECONDS);
  }

  private async read(): Promise<void> {
    const response = await fetch('api/events', { method: 'POST' });
    if (!response.ok || !response.body) return;
    this.isLost = false;
    for await (const frame of readFrames(response.body)) {
      const { serial, event } = decode(frame) as { serial: number; event: HostEvent };
      this.emit(event);
      this.advance(serial);
    }
  }
}
