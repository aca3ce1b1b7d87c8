/** Switches on a node. They are saved and undone, except the last. */
export const NBIT = {
  /** Hidden in the Object Manager, with all below it. */
  OHIDE: 1,
  /** Hidden in the viewport. */
  EHIDE: 2,
  NOSELECT: 4,
  NO_DELETE: 8,
  /** Cannot be copied by dragging. */
  NO_DD: 16,
  /** Its transform cannot be edited by hand. */
  PROTECTION: 32,
  /** Pinned to its place in the tree; see `setLocking`. */
  LOCKED: 64,
  /** Folded in the Object Manager. */
  OM1_FOLD: 1 << 16,
} as const;

export type NBit = (typeof NBIT)[keyof typeof NBIT];
export type BitControl = 'set' | 'clear' | 'toggle';

/** The bits that are part of a node's state; the rest belong to the view. */
export const STORED_BITS = 0xffff;

export function bitsToNames(bits: number): string[] {
  return Object.entries(NBIT).flatMap(([name, bit]) => (bits & bit ? [name] : []));
}

export function namesToBits(names: readonly unknown[]): number {
  return (
    Object.entries(NBIT).reduce(
      (bits, [name, bit]) => (names.includes(name) ? bits | bit : bits),
      0,
    ) & STORED_BITS
  );
}

/** Kinds of change that a node counts. They can be combined with `|`. */
export const DIRTYFLAGS = {
  MATRIX: 1,
  DATA: 2,
  SELECT: 4,
  /** Its mesh must be made again. */
  CACHE: 8,
  /** Its children or branches came, went or moved. */
  CHILDREN: 16,
  DESCRIPTION: 32,
  ALL: 63,
} as const;
