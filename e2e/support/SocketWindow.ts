import { once } from 'node:events';
import { WebSocket } from 'ws';
import * as app from '../../app/shared/protocol/appMessages';
import { completeRows } from '../../app/shared/protocol/completeRows';
import * as dialogs from '../../app/shared/protocol/dialogMessages';
import type { ElementView } from '../../app/shared/protocol/dialogViews';
import { Endpoint } from '../../app/shared/protocol/Endpoint';
import { BFM_CHOOSE_FILE, FILE_CHOOSER } from '../../app/shared/protocol/fileChooserMessages';
import { Inbox } from '../../app/shared/protocol/Inbox';
import { BFM_ACTION } from '../../app/shared/protocol/interactionMessages';
import * as objects from '../../app/shared/protocol/objectMessages';

/** Speaks to a running editor as its window does, with no browser. */
export class SocketWindow {
  rows: readonly objects.ObjectRow[] = [];
  state: app.AppState | null = null;
  readonly notices: app.Notice[] = [];
  /** What the file chooser answers. */
  chosenFile = '';
  private readonly endpoint: Endpoint;

  private constructor(socket: WebSocket) {
    const inbox = new Inbox();
    socket.on('message', (data: Buffer) => inbox.deliver(new Uint8Array(data)));
    socket.on('error', () => socket.terminate());
    socket.on('close', () => inbox.close());
    this.endpoint = new Endpoint({ listen: inbox.listen, send: (packet) => socket.send(packet) });
    this.channel('app').handle(app.BFM_APP_STATE, ({ state }) => void (this.state = state));
    this.channel('app').handle(app.BFM_NOTICE, ({ notice }) => void this.notices.push(notice));
    this.channel('objects').handle(
      objects.BFM_OBJECTS_ROWS,
      ({ shown }) => void (this.rows = completeRows(shown, this.rows).rows),
    );
    this.channel(FILE_CHOOSER).handle(BFM_CHOOSE_FILE, () => this.chosenFile);
    this.endpoint.start();
  }

  static async open(pageUrl: string): Promise<SocketWindow> {
    const { host, searchParams } = new URL(pageUrl);
    const socket = new WebSocket(`ws://${host}/${searchParams.get('token')}/socket`);
    const window = new SocketWindow(socket);
    await once(socket, 'open');
    await window.channel('app').call(app.BFM_INIT, {});
    await window.channel('objects').call(objects.BFM_OBJECTS_RANGE, { start: 0, count: 1000 });
    return window;
  }

  run(id: string): Promise<unknown> {
    return this.channel('app').call(app.BFM_CALL_COMMAND, { id });
  }

  rename(row: number, name: string): Promise<unknown> {
    return this.channel('objects').call(objects.BFM_RENAME, { node: this.rows[row].node, name });
  }

  /** Presses this button in every dialog that has one. */
  async press(label: string): Promise<void> {
    const channel = this.channel(dialogs.DIALOGS);
    const keysIn = (view: ElementView): string[] => {
      if (view.kind === 'group') return view.children.flatMap(keysIn);
      return view.kind === 'gadget' && view.parameter.label === label ? [view.parameter.key] : [];
    };
    channel.handle(dialogs.BFM_DIALOG_LAYOUT, ({ dialog, view }) => {
      for (const id of keysIn(view.root))
        channel.post(BFM_ACTION, { subject: dialog, id, value: { kind: 'value', value: null } });
    });
    await channel.call(dialogs.BFM_DIALOGS_SUBSCRIBE, {});
  }

  channel(target: string) {
    return this.endpoint.channel(target);
  }
}
