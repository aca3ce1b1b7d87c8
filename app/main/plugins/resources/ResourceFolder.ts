import { readdirSync } from 'node:fs';
import path from 'node:path';
import { messageOf, PlinthError } from '../../../shared/PlinthError';
import { builtinSymbol } from './builtinResources';
import { languageRank } from './languageRank';
import { readHeader } from './readHeader';
import { type Label, readStrings } from './readStrings';
import type { Warn } from './tokenize';

export interface ResourceOptions {
  /** Such as `de` or `de-DE`. English by default. */
  readonly language?: string;
}

export type Section = 'description' | 'dialogs';
export type Symbols = ReadonlyMap<string, number>;
export type FindLabel = (key: string) => Label | undefined;

const NO_SYMBOLS: Symbols = new Map();
const SUBFOLDER_DEPTH = 3;
const MAX_HEADER_DEPTH = 16;

/** One reading of a plugin's `res` folder: finds files in any letter case, and notes the faults that it meets. */
export class ResourceFolder {
  readonly warnings = new Set<string>();
  private readonly headers = new Map<string, Symbols>();
  private readonly listings = new Map<string, readonly string[]>();
  private headerDepth = 0;

  constructor(
    private readonly root: string,
    private readonly options: ResourceOptions = {},
  ) {}

  /** The folder that a .res file belongs to: the one above `description` or `dialogs`, or else its own. */
  static around(file: string): ResourceFolder {
    let folder = path.dirname(file);
    for (let depth = 0; depth <= SUBFOLDER_DEPTH; depth++) {
      const parent = path.join(folder, '..');
      const isSection = /^(description|dialogs)$/i.test(path.basename(path.resolve(folder)));
      if (isSection && (depth === 0 || /^res$/i.test(path.basename(path.resolve(parent))))) {
        return new ResourceFolder(parent);
      }
      folder = parent;
    }
    return new ResourceFolder(path.dirname(file));
  }

  readonly warn: Warn = ({ file, line }, message) => {
    this.warnings.add(`${file}:${line}: ${message}`);
  };

  /** Looks in the section and its subfolders, then loose in the folder itself. */
  find(section: Section, fileName: string, below = this.root): string | undefined {
    return pick([...this.listSection(below, section), ...this.list(below, 0)], fileName);
  }

  requireResource(section: Section, name: string): string {
    const file = this.find(section, `${name}.res`);
    if (file) return file;
    throw new PlinthError(
      'not-found',
      `There is no ${name}.res in ${path.join(this.root, section)}`,
    );
  }

  header(file: string): Symbols {
    const known = this.headers.get(file);
    if (known || this.headerDepth >= MAX_HEADER_DEPTH) return known ?? NO_SYMBOLS;
    // Set first, since headers may include each other.
    this.headers.set(file, NO_SYMBOLS);
    this.headerDepth++;
    try {
      const symbols = readHeader(file, {
        warn: this.warn,
        include: (name) => this.headerNamed(path.win32.basename(name)),
        findElsewhere: (symbol) => this.findSymbol(symbol),
      });
      this.headers.set(file, symbols);
      return symbols;
    } finally {
      this.headerDepth--;
    }
  }

  globalSymbols(): Symbols {
    return this.headerNamed('c4d_symbols.h');
  }

  /** For a symbol that a file's own header lacks: c4d_symbols.h, the built-in ids, then any header. */
  findSymbol(symbol: string): number | undefined {
    const value = this.globalSymbols().get(symbol) ?? builtinSymbol(symbol);
    if (value !== undefined) return value;
    for (const file of [
      ...this.listSection(this.root, 'description'),
      ...this.list(this.root, 0),
    ]) {
      if (!/\.h$/i.test(file)) continue;
      const found = this.tolerate(() => this.header(file))?.get(symbol);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** Looks each key up in the best language that has it. Null if no language has such a file. */
  strings(section: Section, names: readonly string[]): FindLabel | null {
    const found = this.languageFolders().flatMap((folder) =>
      names.flatMap((name) => this.find(section, `${name}.str`, folder) ?? []).slice(0, 1),
    );
    const [best, ...fallbacks] = found;
    if (!best) return null;
    const read = (file: string): Map<string, Label> => readStrings(file, this.warn);
    const labels = read(best);
    return (key) => {
      while (!labels.has(key) && fallbacks.length > 0) {
        for (const [other, label] of this.tolerate(() => read(fallbacks.shift() ?? '')) ?? []) {
          if (!labels.has(other)) labels.set(other, label);
        }
      }
      return labels.get(key);
    };
  }

  globalStrings(): FindLabel | null {
    return this.strings('description', ['c4d_strings']);
  }

  /** A fault in a file that is read only as a fallback does not stop the load. */
  tolerate<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof PlinthError)) throw error;
      this.warnings.add(messageOf(error));
      return undefined;
    }
  }

  private headerNamed(name: string): Symbols {
    const file = pick(this.list(this.root, 0), name) ?? this.find('description', name);
    return file ? this.header(file) : NO_SYMBOLS;
  }

  /** Best first. The folder itself comes last, for strings that lie beside their .res file. */
  private languageFolders(): string[] {
    const rank = (folder: string): number =>
      languageRank(
        path.basename(folder).slice('strings_'.length),
        this.options.language ?? 'en-US',
      );
    const folders = this.list(this.root, 0).filter((entry) =>
      /^strings_/i.test(path.basename(entry)),
    );
    return [...folders.sort((a, b) => rank(a) - rank(b)), this.root];
  }

  private listSection(folder: string, section: Section): readonly string[] {
    const found = pick(this.list(folder, 0), section);
    return found ? this.list(found, SUBFOLDER_DEPTH) : [];
  }

  private list(folder: string, depth: number): readonly string[] {
    const key = `${depth} ${folder}`;
    let listing = this.listings.get(key);
    if (!listing) {
      const own = entriesOf(folder);
      listing = depth > 0 ? [...own, ...own.flatMap((entry) => this.list(entry, depth - 1))] : own;
      this.listings.set(key, listing);
    }
    return listing;
  }
}

/** Nothing for a file or a missing folder. Hidden files, such as macOS's `._x.h`, are left out. */
function entriesOf(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
    return names.sort().map((name) => path.join(folder, name));
  } catch {
    return [];
  }
}

function pick(files: readonly string[], name: string): string | undefined {
  const matches = files.filter((file) => path.basename(file).toLowerCase() === name.toLowerCase());
  return matches.find((file) => path.basename(file) === name) ?? matches[0];
}
