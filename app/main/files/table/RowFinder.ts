import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { unguardText } from './textGuard';

/** Finds the nodes that a sheet's rows stand for. */
export class RowFinder {
  private readonly byId = new Map<number, BaseList2D>();
  private readonly byName = new Map<string, BaseList2D[]>();

  constructor(nodes: readonly BaseList2D[]) {
    for (const node of nodes) {
      this.byId.set(node.storedId, node);
      const name = tidy(node.getName());
      const named = this.byName.get(name);
      if (named) named.push(node);
      else this.byName.set(name, [node]);
    }
  }

  withId(cell: string): BaseList2D {
    const node = this.byId.get(Number(unguardText(cell)));
    if (node) return node;
    throw new PlinthError('not-found', `no object or material has the id ${cell.trim()}`);
  }

  /** At least one. Spacing and the form of accents count only where they tell names apart. */
  named(cell: string): BaseList2D[] {
    const name = unguardText(cell);
    const similar = this.byName.get(tidy(name)) ?? this.byName.get(tidy(cell));
    if (!similar && name === '') throw new PlinthError('not-found', 'the row has no name');
    if (!similar) throw new PlinthError('not-found', `no object or material is named "${name}"`);
    return similar.length === 1 ? similar : narrowed(similar, (node) => node.getName() === name);
  }
}

/** Those that pass, or all if none does. */
export function narrowed<Item>(items: Item[], passes: (item: Item) => boolean): Item[] {
  const passing = items.filter(passes);
  return passing.length > 0 ? passing : items;
}

function tidy(name: string): string {
  return name.normalize().replace(/\s+/g, ' ').trim();
}
