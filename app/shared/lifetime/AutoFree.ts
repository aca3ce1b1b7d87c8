import { PlinthError } from '../PlinthError';

export interface Freeable {
  free(): void;
}

/** Owns one object and frees it when its `using` scope ends, unless it was released. */
export class AutoFree<Owned extends Freeable> implements Disposable {
  private lack: 'was never assigned' | 'was released' | 'was freed' = 'was never assigned';

  constructor(private owned: Owned | null = null) {}

  get isEmpty(): boolean {
    return this.owned === null;
  }

  /** Throws once the object is freed or released. */
  get(): Owned {
    if (this.owned) return this.owned;
    throw new PlinthError(
      this.lack === 'was freed' ? 'freed' : 'illegal-state',
      `The object ${this.lack}`,
    );
  }

  /**
   * Hands the object over; the caller owns it now.
   * @mustUse
   */
  release(): Owned {
    const owned = this.get();
    this.owned = null;
    this.lack = 'was released';
    return owned;
  }

  /** Takes an object over, and frees the one held before. */
  assign(owned: Owned | null): void {
    const previous = this.owned;
    if (owned === previous) return;
    this.owned = owned;
    this.lack = 'was freed';
    previous?.free();
  }

  free(): void {
    this.assign(null);
  }

  [Symbol.dispose](): void {
    this.free();
  }
}

/** A class with a static `alloc`, or else one with a public constructor. */
type Allocator<Owned, Args extends unknown[]> =
  { alloc(...args: Args): Owned } | (new (...args: Args) => Owned);

/** Allocates and owns: `using cube = new AutoAlloc(BaseObject, Ocube)`. */
export class AutoAlloc<Owned extends Freeable, Args extends unknown[]> extends AutoFree<Owned> {
  constructor(type: { alloc(...args: Args): Owned }, ...args: Args);
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would infer from both at once
  constructor(type: new (...args: Args) => Owned, ...args: Args);
  constructor(type: Allocator<Owned, Args>, ...args: Args) {
    super('alloc' in type ? type.alloc(...args) : new type(...args));
  }
}
