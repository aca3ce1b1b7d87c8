import type { GeData } from '../../../shared/data/GeData';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** Parameter values that were copied. It outlasts the window and the scene. */
export class ValueClipboard {
  private copied = new Map<string, GeData>();
  private from: WeakRef<BaseList2D> | null = null;

  copy(node: BaseList2D, entries: readonly DescEntry[]): void {
    this.copied = new Map(entries.map((entry) => [entry.key, node.getParameter(entry)]));
    this.from = new WeakRef(node);
  }

  /** The one parameter that was copied, if it is still in this scene. */
  sourceIn(doc: BaseDocument): { nodes: BaseList2D[]; key: string } | null {
    const node = this.from?.deref();
    const [key, ...others] = this.copied.keys();
    const isThere = node?.document === doc && key !== undefined && node.getDescription().find(key);
    return isThere && others.length === 0 ? { nodes: [node], key } : null;
  }

  /** One value goes to any parameter that can take it; of several, each goes to the parameter with its key. */
  valueFor(entry: DescEntry): GeData | null {
    const [only] = this.copied.values();
    const value = this.copied.size === 1 ? only : this.copied.get(entry.key);
    try {
      return value ? constrain(entry, value) : null;
    } catch {
      return null;
    }
  }
}
