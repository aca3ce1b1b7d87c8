import type { AttributePlace, Navigation } from '../../../shared/protocol/attributeMessages';
import type { OpenScene } from '../../editor/OpenScene';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

type Place = readonly BaseList2D[];

const MOST_PLACES = 50;

/** What one Attribute Manager shows: the selection, or somewhere that its arrows or its lock have taken it. */
export class Navigator {
  private places: Place[] = [];
  private index = -1;
  /** Nothing is selected. That is no place to come back to, so it is not among the places. */
  private isBlank = true;
  private isLocked = false;

  constructor(private readonly scene: OpenScene) {}

  /** Less those that have left the scene, which undo may bring back. */
  get nodes(): Place {
    return this.isBlank ? [] : this.present(this.places[this.index]);
  }

  get place(): AttributePlace {
    return {
      canGoBack: this.find(-1) >= 0,
      canGoForward: this.find(1) >= 0,
      canGoUp: this.nodes[0]?.getParent() != null,
      isLocked: this.isLocked,
    };
  }

  followSelection(selected: Place): void {
    if (!this.isLocked) this.visit(selected);
  }

  lockOn(nodes: Place): void {
    this.visit(nodes);
    this.isLocked = nodes.length > 0;
  }

  reset(): void {
    Object.assign(this, new Navigator(this.scene));
  }

  go(to: Navigation): void {
    const { doc } = this.scene;
    if (to === 'lock' || to === 'unlock') {
      this.isLocked = to === 'lock';
      this.followSelection(doc.selection.list());
    } else if (to === 'document') {
      this.visit([doc]);
    } else if (to === 'up') {
      const parents = [...new Set(this.nodes.flatMap((node) => node.getParent() ?? []))];
      // The scene comes only once there is no object left to go up to.
      if (parents.length > 0)
        this.visit(parents.length > 1 ? parents.filter((parent) => parent !== doc) : parents);
    } else {
      const index = this.find(to === 'back' ? -1 : 1);
      if (index < 0) return;
      this.index = index;
      this.isBlank = false;
    }
  }

  private visit(nodes: Place): void {
    this.isBlank = nodes.length === 0;
    const current = this.present(this.places[this.index]);
    if (
      this.isBlank ||
      (current.length === nodes.length && nodes.every((node, at) => node === current[at]))
    )
      return;
    this.places = [...this.places.slice(0, this.index + 1), nodes].slice(-MOST_PLACES);
    this.index = this.places.length - 1;
  }

  /** The nearest place in that direction with something left in it, or -1. */
  private find(direction: -1 | 1): number {
    const start = this.isBlank && direction < 0 ? this.index : this.index + direction;
    for (let index = start; index >= 0 && index < this.places.length; index += direction) {
      if (this.places[index]?.some((node) => node.document === this.scene.doc)) return index;
    }
    return -1;
  }

  private present(place: Place = []): Place {
    return place.filter((node) => node.document === this.scene.doc);
  }
}
