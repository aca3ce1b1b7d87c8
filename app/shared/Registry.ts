import { Emitter } from './Emitter';
import { PlinthError } from './PlinthError';

export type RegistryKey = string | number;

/** What one piece of code registered, in any registry. It is how a plugin is unloaded, and put back if its reload fails. */
export class Registrations {
  private readonly entries: { add(): void; remove(): void }[] = [];

  /** Runs synchronous work and notes what it registers. */
  record(work: () => void): void {
    recording.push(this.entries);
    try {
      work();
    } finally {
      recording.pop();
    }
  }

  withdraw(): void {
    for (const entry of this.entries.toReversed()) entry.remove();
  }

  restore(): void {
    for (const entry of this.entries) entry.add();
  }
}

const recording: { add(): void; remove(): void }[][] = [];

/** Things that are found by id or by name: types, formats, commands and so on. */
export class Registry<Item> implements Iterable<Item> {
  readonly changed = new Emitter();
  private readonly itemsByKey = new Map<RegistryKey, Item>();

  /** `noun` names an item in errors. No two items may share a key. */
  constructor(
    private readonly noun: string,
    private readonly keysOf: (item: Item) => readonly RegistryKey[],
  ) {}

  register<Own extends Item>(item: Own): Own {
    const keys = this.keysOf(item);
    const add = (): void => {
      this.refuseTaken(keys);
      for (const key of keys) this.itemsByKey.set(key, item);
      this.changed.emit();
    };
    const remove = (): void => {
      for (const key of keys) if (this.itemsByKey.get(key) === item) this.itemsByKey.delete(key);
      this.changed.emit();
    };
    add();
    recording.at(-1)?.push({ add, remove });
    return item;
  }

  find(key: RegistryKey): Item | undefined {
    return this.itemsByKey.get(key);
  }

  /** Like `find`, but throws. */
  get(key: RegistryKey): Item {
    const item = this.itemsByKey.get(key);
    if (item === undefined)
      throw new PlinthError('not-found', `There is no ${this.noun} ${JSON.stringify(key)}`);
    return item;
  }

  /** In the order of registration. */
  [Symbol.iterator](): Iterator<Item> {
    return new Set(this.itemsByKey.values()).values();
  }

  private refuseTaken(keys: readonly RegistryKey[]): void {
    for (const key of keys) {
      const holder = this.itemsByKey.get(key);
      if (holder === undefined) continue;
      const name = (names: readonly RegistryKey[]): string => names.join(' / ');
      throw new PlinthError(
        'invalid-argument',
        `The ${this.noun} ${name(keys)} cannot be registered: ${JSON.stringify(key)} is taken by ${name(this.keysOf(holder))}`,
      );
    }
  }
}
