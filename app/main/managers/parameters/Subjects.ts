import type { DescEntry } from '../../../shared/description/DescEntry';
import { PlinthError } from '../../../shared/PlinthError';
import type { OpenScene } from '../../editor/OpenScene';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { requireParameter } from '../../scene/parameters/parameterAccess';

/** Some nodes that gadgets show together. The window knows them by the id alone. */
export interface Subject {
  readonly id: number;
  readonly nodes: readonly BaseList2D[];
  /** The parameters that are selected, and so set together. */
  selectedKeys?: readonly string[];
}

/** A draft or a slow drop may arrive several selections after the one that it was meant for. */
const RELEASED_KEPT = 64;

/** The subjects that one window's panels show, or showed a moment ago. */
export class Subjects {
  private lastId = 0;
  private readonly shown = new Map<number, Subject>();
  private readonly released = new Map<number, Subject>();

  constructor(private readonly scene: OpenScene) {}

  /** `old` itself if it is made of these nodes; otherwise it is released for a new one, or for null if there are none. */
  replace(old: Subject | null, nodes: readonly BaseList2D[]): Subject | null {
    if (
      old?.nodes.length === nodes.length &&
      nodes.every((node, index) => node === old.nodes[index])
    )
      return old;
    if (old) {
      this.shown.delete(old.id);
      this.released.set(old.id, old);
      for (const id of [...this.released.keys()].slice(0, -RELEASED_KEPT)) this.released.delete(id);
    }
    if (nodes.length === 0) return null;
    const subject = { id: ++this.lastId, nodes };
    this.shown.set(subject.id, subject);
    return subject;
  }

  /** Lets go of a scene that is no longer open. */
  forgetReleased(): void {
    this.released.clear();
  }

  /** Those of the subject's nodes that are still in the scene. */
  nodesOf(id: number): BaseList2D[] {
    return this.find(id)?.nodes.filter((node) => node.document === this.scene.doc) ?? [];
  }

  /** Like `nodesOf`, but throws when none is left. */
  require(id: number): [BaseList2D, ...BaseList2D[]] {
    const nodes = this.nodesOf(id);
    if (nodes.length === 0) {
      throw new PlinthError(
        'not-found',
        'The edit was not applied: what it was made for is no longer in the scene',
      );
    }
    return nodes as [BaseList2D, ...BaseList2D[]];
  }

  /** The nodes, and the first one's entry for the key. */
  resolve(id: number, key: string): { nodes: BaseList2D[]; first: BaseList2D; entry: DescEntry } {
    const nodes = this.require(id);
    return { nodes, first: nodes[0], entry: requireParameter(nodes[0], key) };
  }

  selectKeys(id: number, keys: readonly string[]): void {
    const subject = this.find(id);
    if (subject) subject.selectedKeys = keys;
  }

  selectedKeysOf(id: number): readonly string[] {
    return this.find(id)?.selectedKeys ?? [];
  }

  private find(id: number): Subject | undefined {
    return this.shown.get(id) ?? this.released.get(id);
  }
}
