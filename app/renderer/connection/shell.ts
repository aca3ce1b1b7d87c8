import { Inbox } from '../../shared/protocol/Inbox';
import type { Port } from '../../shared/protocol/Port';
import type { PreloadBridge } from '../../shared/protocol/shellPorts';

const bridge = (globalThis as { plinthBridge?: PreloadBridge<File> }).plinthBridge;

export const isBrowserShell = bridge === undefined;

export function openPort(): Port {
  return bridge ?? openSocket();
}

/** Empty where it is not known: in a browser, and for an image dragged from a web page. */
export function pathOfFile(file: File): string {
  return bridge?.pathOfFile(file) ?? '';
}

export function createSocket(): WebSocket {
  return new WebSocket(new URL('socket', document.baseURI).href.replace(/^http/, 'ws'));
}

function openSocket(): Port {
  const socket = createSocket();
  const inbox = new Inbox();
  const unsent: Uint8Array<ArrayBuffer>[] = [];
  socket.binaryType = 'arraybuffer';
  socket.onopen = () => unsent.splice(0).forEach((packet) => socket.send(packet));
  socket.onmessage = (event: MessageEvent<ArrayBuffer>) =>
    inbox.deliver(new Uint8Array(event.data));
  socket.onclose = () => inbox.close();
  return {
    listen: inbox.listen,
    send: (packet: Uint8Array<ArrayBuffer>) => {
      if (socket.readyState === WebSocket.CONNECTING) unsent.push(packet);
      else socket.send(packet);
    },
  };
}
