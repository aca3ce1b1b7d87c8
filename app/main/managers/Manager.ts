import type { Observable } from '../../shared/Emitter';
import type { Channel, Endpoint } from '../../shared/protocol/Endpoint';
import type { FileServer } from '../editor/FileServer';
import type { OpenScene } from '../editor/OpenScene';
import { Interaction } from '../gui/Interaction';
import type { UserPrompts } from '../gui/UserPrompts';
import type { BaseDocument } from '../scene/nodes/BaseDocument';

/** What the managers of one window share. */
export interface ManagerContext {
  readonly window: Endpoint;
  readonly scene: OpenScene;
  readonly files: FileServer;
  readonly prompts: UserPrompts;
}

/** The main-process half of a panel. It lasts as long as its window is connected. */
export abstract class Manager {
  protected readonly channel: Channel;
  protected readonly interaction: Interaction;
  private isFlushDue = false;

  constructor(
    protected readonly context: ManagerContext,
    target: string,
  ) {
    this.channel = context.window.channel(target);
    this.interaction = new Interaction(context.scene, this.channel);
    context.window.closed.subscribe(() => this.interaction.end(true));
  }

  protected get doc(): BaseDocument {
    return this.context.scene.doc;
  }

  /** Sends the panel whatever it does not have yet. */
  protected abstract flush(): void;

  /** Listens until the window closes, and flushes after each event. */
  protected watch<Event>(observable: Observable<Event>, listener?: (event: Event) => void): void {
    const unsubscribe = observable.subscribe((event) => {
      listener?.(event);
      this.invalidate();
    });
    this.context.window.closed.subscribe(unsubscribe);
  }

  /** One flush for all that a message changed. It goes out before that message's answer, so no gadget shows a stale value. */
  protected invalidate(): void {
    if (this.isFlushDue) return;
    this.isFlushDue = true;
    queueMicrotask(() => {
      this.isFlushDue = false;
      try {
        this.flush();
      } catch (error) {
        this.context.prompts.reportError(error);
      }
    });
  }
}
