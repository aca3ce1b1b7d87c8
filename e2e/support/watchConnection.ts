export interface Watch {
  /** How long main's messages and files are held back. */
  readonly delayMs: number;
  /** A call to a target that does not exist. Main refuses it in its turn, and names the target. */
  readonly probe: { readonly bytes: number[]; readonly target: string };
}

export interface WatchedWindow {
  /** Waits for main's response to what the page has sent since the last call. False if that is nothing. */
  catchUp?: () => Promise<boolean>;
  socket?: WebSocket;
}

/** Runs in the page before its own scripts, so it can use nothing from outside itself. */
export function watchConnection({ delayMs, probe }: Watch): void {
  const delay = () => new Promise((resolve) => setTimeout(resolve, delayMs));
  const isRefusal = (data: unknown): boolean =>
    data instanceof ArrayBuffer &&
    data.byteLength < 100 &&
    new TextDecoder().decode(data).includes(probe.target);

  window.WebSocket = class extends WebSocket {
    constructor(url: string) {
      super(url);
      (window as WatchedWindow).socket = this;
      const waiting: (() => void)[] = [];
      const opened = new Promise((resolve) => {
        for (const type of ['open', 'close']) this.addEventListener(type, resolve);
      });
      const holdBack = (event: Event, copy: Event): void => {
        event.stopImmediatePropagation();
        void delay().then(() => this.dispatchEvent(copy));
      };
      let hasSent = true;

      this.addEventListener('message', (event) => {
        const { data, isTrusted } = event;
        if (isRefusal(data)) {
          event.stopImmediatePropagation();
          waiting.shift()?.();
        } else if (delayMs > 0 && isTrusted) holdBack(event, new MessageEvent('message', { data }));
      });
      this.addEventListener('close', (event) => {
        for (const resolve of waiting.splice(0)) resolve();
        if (delayMs > 0 && event.isTrusted) holdBack(event, new CloseEvent('close', event));
      });

      const send = this.send.bind(this);
      this.send = (data) => {
        hasSent = true;
        send(data);
      };
      const roundTrip = () =>
        new Promise<void>((resolve) => {
          if (this.readyState !== WebSocket.OPEN) return resolve();
          waiting.push(resolve);
          send(Uint8Array.from(probe.bytes));
        });
      (window as WatchedWindow).catchUp = async () => {
        if (!hasSent) return false;
        await opened;
        hasSent = false;
        // Main refuses at once, which can overtake the updates for a message that it read in the same turn.
        await roundTrip();
        await roundTrip();
        if (delayMs > 0) await delay();
        return true;
      };
    }
  };

  if (delayMs === 0) return;
  const { fetch } = window;
  window.fetch = (...request) => fetch(...request).finally(delay);
}
