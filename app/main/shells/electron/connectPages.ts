import type { WebContents } from 'electron';
import { Inbox } from '../../../shared/protocol/Inbox';
import type { Port } from '../../../shared/protocol/Port';
import { CONNECT, PACKET } from './channels';

/** Gives each page that the window loads a port of its own, which closes when that page goes. */
export function connectPages(contents: WebContents, connect: (port: Port) => void): void {
  let current: Inbox | null = null;
  contents.ipc.on(CONNECT, () => {
    current?.close();
    const inbox = (current = new Inbox());
    connect({
      listen: inbox.listen,
      send: (packet) => {
        // Sliced, or the whole of the encoder's larger buffer would be copied.
        if (inbox === current && !contents.isDestroyed()) contents.send(PACKET, packet.slice());
      },
    });
  });
  contents.ipc.on(PACKET, (_event, packet: unknown) => {
    if (packet instanceof Uint8Array) current?.deliver(packet);
  });
  contents.on('render-process-gone', () => current?.close());
}
