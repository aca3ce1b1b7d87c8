import { Vector3 } from 'three';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { reportError } from '../../connection/notices';
import { paceTime } from '../../connection/time';
import { FrameLoop } from './draw/FrameLoop';
import { Painter } from './draw/Painter';
import { Overlay } from './overlay/Overlay';
import { PatchQueue } from './PatchQueue';
import { ImageCache } from './scene/ImageCache';
import { SceneCopy } from './scene/SceneCopy';
import { subjectBounds } from './scene/subjectBounds';
import { useViewOptions } from './viewOptions';
import { type Framing, kept, moveView, resetView, useViewState, viewChannel } from './viewState';
import { watchDisplay } from './watchDisplay';

export type GraphicsState = 'working' | 'lost' | 'missing';

/** While images keep arriving, a frame for each would only hold up the rest. */
const LOADING_FRAME_MS = 1000;

/** Shows the open scene in an element, drawing only when something has changed. */
export class Viewport {
  readonly view = kept.view;
  readonly overlay = new Overlay();
  private readonly images = new ImageCache(() => this.onImage());
  readonly scene = new SceneCopy(this.images);
  private readonly painter = Painter.create(this.scene);
  private readonly patches: PatchQueue;
  private readonly frames: FrameLoop | null = null;
  private frameRequest: number | null = null;
  private lastFrameTime = 0;
  private sentPose = '';

  /** It lasts until the signal aborts. */
  constructor(
    readonly element: HTMLElement,
    private readonly signal: AbortSignal,
    onGraphics: (state: GraphicsState) => void,
  ) {
    const { painter } = this;
    const invalidate = (): void => this.invalidate();
    this.patches = new PatchQueue(this.scene, signal, (patch) => this.onPatch(patch));
    onGraphics(painter ? 'working' : 'missing');
    element.setAttribute('aria-busy', String(painter !== null));
    if (!painter) return;

    this.view.findSubject = () => subjectBounds(this.scene);
    element.prepend(painter.screen, this.overlay.element);
    const source = {
      work: () => this.scene.surfaces.work + this.scene.masks.work,
      draw: (mostWork: number | null) =>
        painter.draw(this.view, useViewOptions.getState(), mostWork),
      present: () => painter.present(),
    };
    const onDone = (isStale: boolean): void => (isStale ? this.requestFrame() : this.showBusy());
    this.frames = new FrameLoop(source, signal, onDone, reportError);
    // three restores its own state.
    const onRestored = (): void => {
      onGraphics('working');
      invalidate();
    };
    painter.canvas.addEventListener('webglcontextlost', () => onGraphics('lost'), { signal });
    painter.canvas.addEventListener('webglcontextrestored', onRestored, { signal });
    watchDisplay(element, invalidate, signal);
    const subscriptions = [
      paceTime(() => this.patches.applied),
      useViewOptions.subscribe(invalidate),
      useViewState.subscribe(invalidate),
      viewChannel.handle(bfm.BFM_VIEW_PATCH, ({ patch }) => {
        this.patches.push(patch);
        this.showBusy();
      }),
    ];
    viewChannel.call(bfm.BFM_VIEW_SUBSCRIBE, {}).catch(reportError);

    signal.addEventListener('abort', () => {
      viewChannel.post(bfm.BFM_VIEW_UNSUBSCRIBE, {});
      for (const unsubscribe of subscriptions) unsubscribe();
      if (this.frameRequest !== null) cancelAnimationFrame(this.frameRequest);
      this.scene.clear();
      this.scene.freeUnused();
      this.overlay.element.remove();
      painter.dispose();
    });
  }

  /** Asks for a frame. */
  invalidate(): void {
    // What changes within one frame is one change.
    if (this.frameRequest === null) this.frames?.noteChange();
    this.requestFrame();
  }

  private requestFrame(): void {
    if (this.signal.aborted || !this.painter) return;
    this.frameRequest ??= requestAnimationFrame(() => {
      try {
        this.draw();
      } finally {
        // Only now, since the frame already shows whatever drawing it changed.
        this.frameRequest = null;
        this.showBusy();
      }
    });
    this.showBusy();
  }

  private onPatch({ scene }: bfm.ViewPatch): void {
    kept.hasFramedSubject = false;
    if (scene !== undefined && scene !== kept.scene) {
      kept.scene = scene;
      this.sentPose = '';
      resetView();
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
    if (clientWidth === 0 || clientHeight === 0 || this.patches.isPartial) return;
    view.resize(clientWidth, clientHeight);
    if (kept.framing && !this.patches.isBusy) {
      this.frame(kept.framing);
      kept.framing = null;
    }
    this.followCamera();
    const options = useViewOptions.getState();
    view.clipTo(scene.reach);
    this.frames?.show();
    this.overlay.update(view);
    this.overlay.gizmo.update(scene, view, options);
    this.sendPose();
    this.lastFrameTime = performance.now();
  }

  private frame(framing: Framing): void {
    const { scene, view } = this;
    if (framing === 'selection' && scene.marked.size > 0) {
      moveView(() => view.frame(scene.boundsOf(scene.marked)));
      return;
    }
    const subject = kept.hasFramedSubject ? null : subjectBounds(scene);
    const bounds = subject?.isEmpty() === false ? subject : scene.boundsOf(scene.objects.keys());
    if (framing === 'opened') {
      view.lookThrough(null);
      view.frame(bounds);
    } else {
      moveView(() => view.frame(bounds));
      kept.hasFramedSubject = subject !== null;
    }
  }

  private followCamera(): void {
    const { scene, view } = this;
    const { camera } = useViewState.getState();
    const matrix = camera && scene.objects.get(camera.object)?.matrix;
    const subject = scene.reach.isEmpty() ? undefined : scene.reach.getCenter(new Vector3());
    view.lookThrough(camera && matrix ? { ...camera, matrix } : null, subject);
  }

  private sendPose(): void {
    const { pose } = this.view;
    const text = JSON.stringify(pose);
    // JSON writes what is not finite as null, as for a camera that is scaled to zero.
    if (text !== this.sentPose && !text.includes('null'))
      viewChannel.post(bfm.BFM_VIEW_POSE, { pose });
    this.sentPose = text;
  }

  private showBusy(): void {
    const isBusy =
      this.frameRequest !== null ||
      this.frames?.isBusy === true ||
      this.patches.isBusy ||
      this.images.loadingCount > 0;
    this.element.setAttribute('aria-busy', String(isBusy));
  }
}
