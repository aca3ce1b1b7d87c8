import { Emitter } from '../../shared/Emitter';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import type { BaseList2D } from '../scene/nodes/BaseList2D';
import type { BaseObject } from '../scene/nodes/BaseObject';
import { soloFilter } from '../scene/layers';

/** The Object Manager's search. Commands such as Select All honour it too, so they never reach what it hides. */
export class ObjectSearch {
  readonly changed = new Emitter();
  private wanted = '';
  private types: readonly number[] = [];

  get isActive(): boolean {
    return this.wanted !== '' || this.types.length > 0;
  }

  /** No types stands for all of them. */
  set(text: string, types: readonly number[] = []): void {
    this.types = types;
    this.wanted = comparable(text.trim());
    this.changed.emit();
  }

  matches(node: BaseList2D): boolean {
    if (this.types.length > 0 && !this.types.includes(node.getType())) return false;
    return this.wanted === '' || comparable(node.getName()).includes(this.wanted);
  }

  /** The search and the soloed layers together; null while they let everything through. */
  filterFor(doc: BaseDocument): ((object: BaseObject) => boolean) | null {
    const isSoloed = soloFilter(doc);
    if (!this.isActive) return isSoloed;
    return (object) => this.matches(object) && (isSoloed?.(object) ?? true);
  }
}

function comparable(text: string): string {
  return text.normalize().toLowerCase();
}
