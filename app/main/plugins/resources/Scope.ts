import path from 'node:path';
import type { ResourceTree } from './parseResource';
import { type Label, textOf } from './readStrings';
import type { FindLabel, ResourceFolder, Section, Symbols } from './ResourceFolder';
import { spareId } from './spareId';
import { numberOf, syntaxError, type Token } from './tokenize';

/** What the symbols of one .res file mean: their numbers and their labels. */
export class Scope {
  /** The name that the file declares, or else its own. */
  readonly name: string;
  readonly symbols: Symbols;
  private readonly findOwnLabel: FindLabel | null;
  private readonly unknown = new Set<string>();
  private findGlobalLabel: FindLabel | null | undefined;

  /** `relatives` are the files that this one is loaded with; the list grows as they are included. */
  constructor(
    readonly folder: ResourceFolder,
    section: Section,
    { file, declaredName }: ResourceTree,
    private readonly relatives: readonly Scope[] = [],
  ) {
    const fileName = path.parse(file).name;
    this.name = declaredName ?? fileName;
    const names = [fileName, this.name];
    const [header] = names.flatMap((name) => folder.find(section, `${name}.h`) ?? []);
    this.symbols = header ? folder.header(header) : new Map();
    this.findOwnLabel = folder.strings(section, names);
    const warnMissing = (ending: string): void =>
      folder.warn({ file, line: 1 }, `there is no ${fileName}.${ending}`);
    if (!header && section === 'description') warnMissing('h');
    if (!this.findOwnLabel) warnMissing('str');
  }

  /** A number, or a known symbol's value. Anything else is a warning, the first time. */
  valueOf(token: Token): number | undefined {
    if (token.kind === 'number') {
      const value = numberOf(token);
      if (!Number.isFinite(value)) throw syntaxError(token, `${token.text} is too large`);
      return value;
    }
    const { text } = token;
    const holder = [this, ...this.relatives].find(({ symbols }) => symbols.has(text));
    const value = holder?.symbols.get(text) ?? this.folder.findSymbol(text);
    if (value === undefined && !this.unknown.has(text)) {
      this.unknown.add(text);
      this.folder.warn(token, `unknown symbol ${text}`);
    }
    return value;
  }

  /** Like `valueOf`, but an unknown symbol gets an id of its own. */
  idOf(token: Token): number {
    return (this.valueOf(token) ?? spareId(token.text)) | 0;
  }

  labelOf(token: Token): Label | undefined {
    if (token.kind === 'text') return { text: textOf(token) };
    for (const scope of [this, ...this.relatives]) {
      const label = scope.findOwnLabel?.(token.text);
      if (label) return label;
    }
    if (this.findGlobalLabel === undefined) {
      this.findGlobalLabel = this.folder.tolerate(() => this.folder.globalStrings()) ?? null;
    }
    return this.findGlobalLabel?.(token.text);
  }
}
