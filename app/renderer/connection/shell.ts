import { Inbox } from '../../shared/protocol/Inbox';
import type { Port } from '../../shared/protocol/Port';
import {
  PAGE_LEFT,
  PAGE_LEFT_AFTER_ASKING,
  type PreloadBridge,
} from '../../shared/protocol/shellPorts';

const LEAVING_MS = 5000;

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
  reportLeaving(socket);
  return {
    listen: inbox.listen,
    send: (packet: Uint8Array<ArrayBuffer>) => {
      if (socket.readyState === WebSocket.CONNECTING) unsent.push(packet);
      else socket.send(packet);
    },
  };
}

/** Tells main whether the browser asked before the page went, which main cannot see. */
function reportLeaving(socket: WebSocket): void {
  let leaving: Event | null = null;
  // Input, or a page that lives on after the question, means that the user chose to stay.
  for (const type of ['pointerdown', 'keydown', 'drop'])
    addEventListener(type, () => (leaving = null), true);
  addEventListener('beforeunload', (event) => {
    leaving = event;
    const forget = (): void => {
      if (leaving === event) leaving = null;
    };
    // The page stands still while the browser asks, so the outer timer fires on the answer.
    setTimeout(() => setTimeout(forget, LEAVING_MS));
  });
  addEventListener('pagehide', () => {
    // A browser asks only on a page that has had a click or a key.
    const wasAsked = leaving?.defaultPrevented === true && navigator.userActivation.hasBeenActive;
    socket.close(wasAsked ? PAGE_LEFT_AFTER_ASKING : PAGE_LEFT);
  });
}
