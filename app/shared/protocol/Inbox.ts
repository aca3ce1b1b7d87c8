import type { Port } from './Port';

type Receiver = Parameters<Port['listen']>[0];

/** The receiving half of a port. It holds what arrives before anyone listens. */
export class Inbox {
  private receiver: Receiver | null = null;
  private readonly early: Uint8Array[] = [];
  private isClosed = false;

  readonly listen = (receiver: Receiver): void => {
    this.receiver = receiver;
    for (const packet of this.early.splice(0)) receiver.onPacket(packet);
    if (this.isClosed) receiver.onClose();
  };

  deliver(packet: Uint8Array): void {
    if (this.isClosed) return;
    if (this.receiver) this.receiver.onPacket(packet);
    else this.early.push(packet);
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.receiver?.onClose();
  }
}
