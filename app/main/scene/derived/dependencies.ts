import type { BaseObject } from '../nodes/BaseObject';

/** Something that objects read while they work out what they show. */
export interface Source {
  /** @internal */
  readers: Set<BaseObject> | null;
}

let reader: BaseObject | null = null;

/** Whatever `work` reads becomes something that the object depends on. Null reads without depending. */
export function readFor<Result>(object: BaseObject | null, work: () => Result): Result {
  const outer = reader;
  reader = object;
  try {
    return work();
  } finally {
    reader = outer;
  }
}

/** The object that is being worked out, if any. */
export function currentReader(): BaseObject | null {
  return reader;
}

/** `owner` hears of the source's changes anyway, and so costs no entry. */
export function noteRead(source: Source, owner: unknown = source): void {
  if (reader && reader !== owner) (source.readers ??= new Set()).add(reader);
}

/** Drops what the source's readers have worked out, and so on for theirs. They sign up again when they next read. */
export function staleReaders(source: Source): void {
  if (!source.readers) return;
  const pending = [source];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { readers } = next;
    next.readers = null;
    for (const object of readers ?? []) if (object.dropDerived()) pending.push(object);
  }
}

/** For a change that the object cannot see for itself. */
export function staleObject(object: BaseObject): void {
  if (object.dropDerived()) staleReaders(object);
}
