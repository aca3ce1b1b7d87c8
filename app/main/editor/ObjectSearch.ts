import { Emitter } from '../../shared/Emitter';
import type { BaseList2D } from '../scene/BaseList2D';

/** The Object Manager's search. Commands such as Select All honour it too, so they never reach what it hides. */
export class ObjectSearch {
  readonly changed = new Emitter();
  private wanted = '';

  get isActive(): boolean {
    return this.wanted !== '';
  }

  set(text: string): void {
    this.wanted = comparable(text.trim());
    this.changed.emit();
  }

  matches(node: BaseList2D): boolean {
    return !this.isActive || comparable(node.getName()).includes(this.wanted);
  }
}

function comparable(text: string): string {
  return text.normalize().toLowerCase();
}
