import { DTYPE_BASELISTLINK } from '../../../shared/description/descriptionIds';
import type { Channel } from '../../../shared/protocol/Endpoint';
import {
  BFM_PARAMETER_PICK,
  BFM_PARAMETER_PICK_END,
} from '../../../shared/protocol/parameterMessages';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { ManagerContext } from '../Manager';
import type { Subjects } from './Subjects';

/** Gives the nodes that the user clicks to a link, which takes one, or to a list, which goes on taking them. */
export class PickMode {
  private current: { subject: number; key: string; answer: () => void } | null = null;

  constructor(
    private readonly context: ManagerContext,
    channel: Channel,
    subjects: Subjects,
    give: (subject: number, key: string, node: BaseList2D) => void,
  ) {
    const { scene, window, prompts } = context;
    channel.handle(BFM_PARAMETER_PICK, ({ subject, key }) => {
      this.end();
      const takesOne = subjects.resolve(subject, key).entry.dtype === DTYPE_BASELISTLINK;
      scene.pickNode = (node) => {
        if (!node) return;
        try {
          give(subject, key, node);
          if (takesOne) this.end();
        } catch (error) {
          prompts.reportError(error);
        }
      };
      return new Promise<void>((answer) => (this.current = { subject, key, answer }));
    });
    channel.handle(BFM_PARAMETER_PICK_END, ({ subject, key }) => {
      // Another gadget may have taken over since.
      if (this.current?.subject === subject && this.current.key === key) this.end();
    });
    window.closed.subscribe(scene.replaced.subscribe(() => this.end()));
    window.closed.subscribe(() => this.end());
  }

  private end(): void {
    if (!this.current) return;
    this.context.scene.pickNode = null;
    this.current.answer();
    this.current = null;
  }
}
