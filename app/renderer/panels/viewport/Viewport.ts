import * as bfm from '../../../shared/protocol/viewportMessages';
import { endpoint } from '../../connection/endpoint';
import { reportError } from '../../connection/notices';
import { Painter } from './draw/Painter';
import { MoveGizmo } from './input/MoveGizmo';
import { PatchQueue } from './PatchQueue';
import { ImageCache } from './scene/ImageCache';
import { SceneCopy } from './scene/SceneCopy';
import { ViewCamera } from './ViewCamera';
import { type Framing, framingRequested, getTool, toolChanged } from './viewportCommands';
import { watchDisplay } from './watchDisplay';

export type GraphicsState = 'working' | 'lost' | 'missing';

/** While images keep arriving, a frame for each would only hold up the rest. */
const LOADING_FRAME_MS = 1000;

/** This outlives the panel, so that the view is as it was when the panel comes back. */
export const kept: { readonly view: ViewCamera; scene: number | null; framing: Framing | null } = {
  view: new ViewCamera(),
  scene: null,
  framing: null,
};
framingRequested.subscribe((framing) => (kept.framing = framing));

/** Shows the open scene in an element, drawing only when something has changed. */
export class Viewport {
  readonly channel = endpoint.channel('viewport');
  readonly view = kept.view;
  readonly gizmo = new MoveGizmo();
  private readonly images = new ImageCache(() => this.onImage());
  readonly scene = new SceneCopy(this.images);
  private readonly painter = Painter.create(this.scene);
  private readonly patches: PatchQueue;
  private frameRequest: number | null = null;
  private lastFrameTime = 0;

  /** It lasts until the signal aborts. */
  constructor(
    readonly element: HTMLElement,
    private readonly signal: AbortSignal,
    onGraphics: (state: GraphicsState) => void,
  ) {
    const { painter, channel } = this;
    const invalidate = (): void => this.invalidate();
    this.patches = new PatchQueue(this.scene, signal, (patch) => this.onPatch(patch));
    onGraphics(painter ? 'working' : 'missing');
    element.setAttribute('aria-busy', String(painter !== null));
    if (!painter) return;

    element.prepend(painter.canvas, this.gizmo.element);
    // three restores its own state.
    const onRestored = (): void => {
      onGraphics('working');
      invalidate();
    };
    painter.canvas.addEventListener('webglcontextlost', () => onGraphics('lost'), { signal });
    painter.canvas.addEventListener('webglcontextrestored', onRestored, { signal });
    watchDisplay(element, invalidate, signal);
    const subscriptions = [
      toolChanged.subscribe(invalidate),
      framingRequested.subscribe(invalidate),
      channel.handle(bfm.BFM_VIEW_PATCH, ({ patch }) => {
        this.patches.push(patch);
        this.showBusy();
      }),
    ];
    channel.call(bfm.BFM_VIEW_SUBSCRIBE, {}).catch(reportError);

    signal.addEventListener('abort', () => {
      channel.post(bfm.BFM_VIEW_UNSUBSCRIBE, {});
      for (const unsubscribe of subscriptions) unsubscribe();
      if (this.frameRequest !== null) cancelAnimationFrame(this.frameRequest);
      this.scene.clear();
      this.scene.freeUnused();
      this.gizmo.element.remove();
      painter.dispose();
    });
  }

  /** Asks for a frame. */
  invalidate(): void {
    if (this.signal.aborted || !this.painter) return;
    this.frameRequest ??= requestAnimationFrame(() => {
      this.frameRequest = null;
      try {
        this.draw();
      } finally {
        this.showBusy();
      }
    });
    this.showBusy();
  }

  private onPatch({ scene }: bfm.ViewPatch): void {
    if (scene !== undefined && scene !== kept.scene) {
      kept.scene = scene;
      kept.framing = 'all';
      this.view.reset();
    }
    this.invalidate();
  }

  private onImage(): void {
    const isOverdue = performance.now() - this.lastFrameTime > LOADING_FRAME_MS;
    if (this.images.loadingCount === 0 || isOverdue) this.invalidate();
  }

  private draw(): void {
    const { scene, view } = this;
    const { clientWidth, clientHeight } = this.element;
    if (clientWidth === 0 || clientHeight === 0) return;
    view.resize(clientWidth, clientHeight);
    if (kept.framing && !this.patches.isBusy) {
      const framesSelection = kept.framing === 'selection' && scene.marked.size > 0;
      view.frame(scene.boundsOf(framesSelection ? scene.marked : scene.objects.keys()));
      kept.framing = null;
    }
    this.painter?.draw(view);
    this.gizmo.update(scene, view, getTool() === 'move');
    this.lastFrameTime = performance.now();
  }

  private showBusy(): void {
    const isBusy =
      this.frameRequest !== null || this.patches.isBusy || this.images.loadingCount > 0;
    this.element.setAttribute('aria-busy', String(isBusy));
  }
}
