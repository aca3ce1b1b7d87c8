import * as pictures from '../../app/shared/protocol/pictureMessages';
import type { SocketWindow } from '../../e2e/support/SocketWindow';

/** The Picture Viewer, through the socket. */
export class Viewer {
  private readonly channel: ReturnType<SocketWindow['channel']>;
  private onState?: (state: pictures.PicturesState) => void;
  private shownEntry: number | undefined;

  constructor(window: SocketWindow) {
    this.channel = window.channel('pictures');
    this.channel.handle(pictures.BFM_PICTURES_STATE, ({ state }) => this.onState?.(state));
    this.channel.post(pictures.BFM_PICTURES_SUBSCRIBE, {});
  }

  open(path: string): Promise<void> {
    const payload = { kind: 'files' as const, files: [{ path }] };
    return this.show(() => this.channel.call(pictures.BFM_PICTURES_DROP, { payload }));
  }

  /** Waits until the picture that `act` brings has all its tiles in main. */
  async show(act: () => Promise<unknown>): Promise<void> {
    const loaded = new Promise<void>((resolve, reject) => {
      this.onState = ({ a }) => {
        if (a?.problem) reject(new Error(a.problem));
        if (!a?.picture || a.entry === this.shownEntry) return;
        this.shownEntry = a.entry;
        resolve();
      };
    });
    await Promise.all([loaded, act()]);
  }

  save(): Promise<unknown> {
    return this.channel.call(pictures.BFM_PICTURES_SAVE, {});
  }
}
