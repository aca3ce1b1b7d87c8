import type { GeData } from '../../../shared/data/GeData';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseList2D } from '../../scene/BaseList2D';

/** Parameter values that were copied. It outlasts the window and the scene. */
export class ValueClipboard {
  private copied = new Map<string, GeData>();

  copy(node: BaseList2D, entries: readonly DescEntry[]): void {
    this.copied = new Map(entries.map((entry) => [entry.key, node.getParameter(entry)]));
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
