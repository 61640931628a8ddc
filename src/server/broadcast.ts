import type { ServerResponse } from 'node:http';
import { encode } from '../model/binary';
import type { HostEvent } from '../workspace/contract';

/** Streams numbered events to every open page, each event after its length. */
export class Broadcast {
  /** The number of the latest event. */
  serial = 0;
  private readonly pages = new Set<ServerResponse>();

  join(page: ServerResponse, greeting: HostEvent[]): void {
    this.pages.add(page);
    page.on('close', () => this.pages.delete(page));
    for (const event of greeting) page.write(this.frame(event));
  }

  send(event: HostEvent): void {
    this.serial++;
    if (this.pages.size === 0) return;
    const frame = this.frame(event);
    for (const page of this.pages) page.write(frame);
  }

  private frame(event: HostEvent): Buffer {
    const body = encode({ serial: this.serial, event });
    const length = Buffer.alloc(4);
    length.writeUInt32LE(body.length);
    return Buffer.concat([length, body]);
  }
}
