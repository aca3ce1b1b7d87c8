/** One step of a DescID. A `dtype` or `creator` of 0 matches any. */
export interface DescLevel {
  readonly id: number;
  readonly dtype: number;
  readonly creator: number;
}

export function descLevel(id: number, dtype = 0, creator = 0): DescLevel {
  return { id, dtype, creator };
}

const ZERO_LEVEL = descLevel(0);

const isZero = (level: DescLevel): boolean => !level.id && !level.dtype && !level.creator;
const agree = (a: number, b: number): boolean => a === b || a === 0 || b === 0;

function levelsMatch(a: DescLevel, b: DescLevel): boolean {
  if (isZero(a) || isZero(b)) return isZero(a) && isZero(b);
  return a.id === b.id && agree(a.dtype, b.dtype) && agree(a.creator, b.creator);
}

/** The immutable numeric address of a parameter: `new DescID(ID_BASEOBJECT_REL_POSITION, VECTOR_X)`. */
export class DescID {
  readonly levels: readonly DescLevel[];
  #text: string | undefined;

  constructor(...levels: readonly (DescLevel | number)[]) {
    this.levels = levels.map((level) => (typeof level === 'number' ? descLevel(level) : level));
  }

  getDepth(): number {
    return this.levels.length;
  }

  /** Negative positions count from the end; past either end is an all-zero level. */
  at(index: number): DescLevel {
    return this.levels[index < 0 ? this.levels.length + index : index] ?? ZERO_LEVEL;
  }

  pushId(level: DescLevel | number): DescID {
    return new DescID(...this.levels, level);
  }

  popId(): DescID {
    return new DescID(...this.levels.slice(0, -1));
  }

  /** Replaces the last level. */
  setId(level: DescLevel | number): DescID {
    return this.popId().pushId(level);
  }

  /** Without its first `count` levels. */
  shift(count = 1): DescID {
    return new DescID(...this.levels.slice(count));
  }

  concat(other: DescID): DescID {
    return new DescID(...this.levels, ...other.levels);
  }

  equals(other: DescID): boolean {
    if (this === other) return true;
    return (
      this.levels.length === other.levels.length &&
      this.levels.every((level, index) => levelsMatch(level, other.at(index)))
    );
  }

  /** True when this id is `other`, or its beginning. */
  isPartOf(other: DescID): boolean {
    return (
      this.levels.length > 0 &&
      this.levels.length <= other.levels.length &&
      this.levels.every((level, index) => levelsMatch(level, other.at(index)))
    );
  }

  toString(): string {
    return (this.#text ??= this.levels.map((level) => level.id).join('.'));
  }
}
