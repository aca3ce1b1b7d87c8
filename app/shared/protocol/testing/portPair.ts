import type { Port } from '../Port';

type Receiver = Parameters<Port['listen']>[0];

/** Two ports joined in memory. Each packet arrives in a task of its own, as over a socket. */
export function portPair() {
  const receivers: Receiver[] = [];
  const traffic = { bytes: 0 };
  const [main, window] = [0, 1].map((side): Port => ({
    listen: (receiver) => (receivers[side] = receiver),
    send: (packet) => {
      traffic.bytes += packet.length;
      setImmediate(() => receivers[1 - side].onPacket(packet));
    },
  }));
  return {
    main,
    window,
    traffic,
    close: () => receivers.forEach((receiver) => receiver.onClose()),
  };
}
