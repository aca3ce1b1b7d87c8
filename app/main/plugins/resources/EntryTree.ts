import type { BaseContainer } from '../../../shared/data/BaseContainer';
import { DescEntry } from '../../../shared/description/DescEntry';
import { DescID, descLevel } from '../../../shared/description/DescID';
import * as ids from '../../../shared/description/descriptionIds';
import { builtinSymbol } from './builtinResources';
import { spareId } from './spareId';

/** An entry while files may still change it. */
export interface Draft {
  id: number;
  dtype: number;
  readonly symbol: string | null;
  readonly settings: BaseContainer;
  readonly children: Draft[];
}

export interface Declaration extends Pick<Draft, 'dtype' | 'symbol' | 'settings'> {
  /** Undefined for no id or an unknown symbol. */
  readonly id: number | undefined;
  /** What a spare id is made from. */
  readonly seed: string;
}

/** Merges the declarations of several files into one tree in which no id or key is used twice. */
export class EntryTree {
  readonly roots: Draft[] = [];
  readonly bySymbol = new Map<string, Draft>();
  readonly byId = new Map<number, Draft>();
  /** The declared ids of the symbols that had to give theirs up. */
  readonly displacedIds = new Map<string, number>();
  private readonly keys = new Set<string>();

  /** Adds an entry to `siblings`, or amends the one that it declares again. */
  declare(declaration: Declaration, siblings: Draft[], warn: (message: string) => void): Draft {
    const { id, dtype, symbol, settings, seed } = declaration;
    const named = symbol === null ? undefined : this.bySymbol.get(symbol);
    const holder = id === undefined ? undefined : this.byId.get(id);
    const same = [named, holder].find((known) => known && isSame(known, declaration));
    if (same) return amend(same, declaration, warn);

    const draft: Draft = { id: id ?? this.spare(seed), dtype, symbol, settings, children: [] };
    if (holder) {
      // Code reads a parameter by its id, so a plugin's group is the one to give way.
      const moved = holder.dtype === ids.DTYPE_GROUP && holder.symbol !== null ? holder : draft;
      if (moved.symbol !== null) this.displacedIds.set(moved.symbol, holder.id);
      moved.id = this.spare(moved.symbol ?? seed);
      this.byId.set(moved.id, moved);
      warn(
        `${nameOf(draft)} and ${nameOf(holder)} share the id ${id}; ${nameOf(moved)} gets ${moved.id}`,
      );
    }
    const wanted = symbol ?? settings.getString(ids.DESC_KEY);
    if (wanted)
      settings.setString(
        ids.DESC_KEY,
        dtype === ids.DTYPE_GROUP ? wanted : this.claimKey(wanted, warn),
      );
    if (symbol !== null) {
      settings.setString(ids.DESC_IDENT, symbol);
      if (!named || dtype !== ids.DTYPE_GROUP) this.bySymbol.set(symbol, draft);
    }
    this.byId.set(draft.id, draft);
    siblings.push(draft);
    return draft;
  }

  /** Copies finished entries in, such as those of a built-in base. */
  include(entries: readonly DescEntry[], siblings: Draft[], warn: (message: string) => void): void {
    for (const { id: descId, dtype, settings, children, key } of entries) {
      const symbol = settings.getString(ids.DESC_IDENT) || null;
      const declaration = {
        id: descId.at(0).id,
        dtype,
        symbol,
        settings: settings.getClone(),
        seed: key,
      };
      this.include(children, this.declare(declaration, siblings, warn).children, warn);
    }
  }

  toEntries(drafts: readonly Draft[] = this.roots): DescEntry[] {
    return drafts.map(({ id, dtype, settings, children }) => {
      const entry = new DescEntry(new DescID(descLevel(id, dtype)), settings);
      for (const child of this.toEntries(children)) entry.children.push(child);
      return entry;
    });
  }

  private spare(seed: string): number {
    return spareId(seed, (id) => this.byId.has(id));
  }

  private claimKey(wanted: string, warn: (message: string) => void): string {
    let key = wanted;
    while (this.keys.has(key)) key += '_';
    if (key !== wanted) warn(`the key ${wanted} is taken; this parameter gets ${key}`);
    this.keys.add(key);
    return key;
  }
}

function isSame(known: Draft, { id, dtype, symbol, settings }: Declaration): boolean {
  if (known.dtype === ids.DTYPE_GROUP || dtype === ids.DTYPE_GROUP) return known.dtype === dtype;
  if (known.symbol !== null) return known.symbol === symbol;
  if (known.dtype !== dtype) return false;
  if (symbol !== null) return builtinSymbol(symbol) === id;
  return known.settings.getString(ids.DESC_KEY) === settings.getString(ids.DESC_KEY);
}

function amend(
  known: Draft,
  { dtype, settings }: Declaration,
  warn: (message: string) => void,
): Draft {
  if (known.dtype !== dtype) {
    warn(`${nameOf(known)} is declared again with another type`);
    const kept = [ids.DESC_KEY, ids.DESC_IDENT];
    for (const [id] of [...known.settings]) if (!kept.includes(id)) known.settings.removeData(id);
    known.dtype = dtype;
  }
  settings.removeData(ids.DESC_KEY);
  known.settings.mergeContainer(settings);
  return known;
}

function nameOf({ symbol, settings }: Draft): string {
  return symbol ?? (settings.getString(ids.DESC_NAME) || 'an unnamed element');
}
