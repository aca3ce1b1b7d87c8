import type { TakeRow } from '../../../shared/protocol/takeMessages';

export interface ShownTake extends TakeRow {
  /** Null if it has no takes below it. */
  readonly isOpen: boolean | null;
}

/** The rows that are left by folding. The current take is never hidden, so the takes above it are open. */
export function foldTakes(
  takes: readonly TakeRow[],
  folded: ReadonlySet<number>,
  current: number,
): ShownTake[] {
  const above = takesAbove(takes, current);
  const shown: ShownTake[] = [];
  let deepest = Infinity;
  for (const [index, take] of takes.entries()) {
    if (take.depth > deepest) continue;
    const hasChildren = (takes[index + 1]?.depth ?? 0) > take.depth;
    const isOpen = !folded.has(take.node) || above.includes(take.node);
    deepest = isOpen ? Infinity : take.depth;
    shown.push({ ...take, isOpen: hasChildren ? isOpen : null });
  }
  return shown;
}

/** From Main down to the take's parent. */
export function takesAbove(takes: readonly TakeRow[], take: number): number[] {
  const path: number[] = [];
  for (const { node, depth } of takes) {
    path.length = depth;
    if (node === take) return path;
    path.push(node);
  }
  return [];
}
