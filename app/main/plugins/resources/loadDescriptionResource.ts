import type { DescEntry } from '../../../shared/description/DescEntry';
import * as ids from '../../../shared/description/descriptionIds';
import { PlinthError } from '../../../shared/PlinthError';
import '../../../shared/scene/Texture';
import { builtinInclude } from './builtinResources';
import { DTYPE_UNKNOWN, ELEMENT_TYPES } from './descriptionKeywords';
import { type Draft, EntryTree } from './EntryTree';
import { fillGaps } from './fillGaps';
import {
  keywordOf,
  parseResource,
  type ResourceTree,
  soleArgument,
  type Statement,
} from './parseResource';
import { applyLabel, readSettings } from './readSettings';
import { ResourceFolder, type ResourceOptions } from './ResourceFolder';
import { Scope } from './Scope';
import type { Token } from './tokenize';

export interface DescriptionResource {
  /** The label from NAME, or else the container's name. */
  readonly name: string;
  /** With what the file includes. No id or key is used twice. */
  readonly entries: readonly DescEntry[];
  readonly symbols: ReadonlyMap<string, number>;
  /** What the header says for a symbol whose id was taken, and which has another in `symbols`. */
  readonly displacedIds: ReadonlyMap<string, number>;
  readonly warnings: readonly string[];
}

const MAX_INCLUDE_DEPTH = 16;
const CONTAINER_COMMANDS = new Set(['INCLUDE', 'HIDE', 'SHOW']);

/** Reads `description/NAME.res` in a plugin's `res` folder, with its header, strings and includes. */
export function loadDescriptionResource(
  resFolder: string,
  name: string,
  options?: ResourceOptions,
): DescriptionResource {
  const folder = new ResourceFolder(resFolder, options);
  return buildDescription(
    folder,
    parseResource(folder.requireResource('description', name), folder.warn),
  );
}

export function buildDescription(
  folder: ResourceFolder,
  source: ResourceTree,
): DescriptionResource {
  return new DescriptionBuilder(folder).build(source);
}

class DescriptionBuilder {
  private readonly tree = new EntryTree();
  private readonly scopes: Scope[] = [];
  private readonly included = new Set<string>();
  private readonly openFiles: string[] = [];
  /** HIDE and SHOW wait for the end, since they may come before what they name. */
  private readonly visibility: { target: Token; scope: Scope; isHidden: boolean }[] = [];
  private readonly unnamedCounts = new Map<Scope, number>();

  constructor(private readonly folder: ResourceFolder) {}

  build(source: ResourceTree): DescriptionResource {
    const { folder, tree } = this;
    const scope = this.readFile(source, tree.roots);
    for (const { target, scope, isHidden } of this.visibility) {
      const draft = tree.bySymbol.get(target.text) ?? tree.byId.get(scope.idOf(target));
      draft?.settings.setBool(ids.DESC_HIDE, isHidden);
    }
    const entries = tree.toEntries();
    fillGaps(entries);
    const naming = source.statements.find((statement) => keywordOf(statement) === 'NAME');
    return {
      name: (naming && scope.labelOf(soleArgument(naming))?.text) || scope.name,
      entries,
      symbols: new Map([
        ...folder.globalSymbols(),
        ...this.scopes.toReversed().flatMap(({ symbols }) => [...symbols]),
        ...[...tree.bySymbol].map(([symbol, { id }]) => [symbol, id] as const),
      ]),
      displacedIds: tree.displacedIds,
      warnings: [...folder.warnings],
    };
  }

  private readFile(source: ResourceTree, siblings: Draft[]): Scope {
    if (source.kind === 'DIALOG') {
      throw new PlinthError('wrong-format', `${source.file} holds a dialog, not a description`);
    }
    const scope = new Scope(this.folder, 'description', source, this.scopes);
    this.scopes.push(scope);
    this.included.add(source.file);
    this.openFiles.push(source.file);
    for (const statement of source.statements) {
      if (isMember(statement)) this.readMember(statement, siblings, scope);
      else if (keywordOf(statement) === 'NAME') soleArgument(statement);
      else this.folder.warn(statement.head, `unknown keyword ${statement.head.text}`);
    }
    this.openFiles.pop();
    return scope;
  }

  private readMember(statement: Statement, siblings: Draft[], scope: Scope): void {
    const keyword = keywordOf(statement);
    if (statement.block || ELEMENT_TYPES.has(keyword)) this.readElement(statement, siblings, scope);
    else if (keyword === 'INCLUDE') this.include(soleArgument(statement), siblings);
    else
      this.visibility.push({
        target: soleArgument(statement),
        scope,
        isHidden: keyword === 'HIDE',
      });
  }

  private include(target: Token, siblings: Draft[]): void {
    const warn = (message: string): void => this.folder.warn(target, message);
    const name = target.text.replaceAll('"', '');
    const file = this.folder.find('description', `${name}.res`);
    const isOpen = file !== undefined && this.openFiles.includes(file);
    if (file && !isOpen) {
      if (this.openFiles.length >= MAX_INCLUDE_DEPTH) {
        warn(`${name} is left out: includes nest deeper than ${MAX_INCLUDE_DEPTH}`);
      } else if (!this.included.has(file)) {
        this.readFile(parseResource(file, this.folder.warn), siblings);
      }
      return;
    }
    // A registered description of the name that is being read is an earlier load of this very file.
    const entries = isOpen ? undefined : builtinInclude(name);
    if (entries) this.tree.include(entries, siblings, warn);
    else warn(isOpen ? `${name} includes itself` : `unknown include ${name}`);
  }

  private readElement(element: Statement, siblings: Draft[], scope: Scope): void {
    const keyword = keywordOf(element);
    const warn = (message: string): void => this.folder.warn(element.head, message);
    const dtype = ELEMENT_TYPES.get(keyword) ?? DTYPE_UNKNOWN;
    if (dtype === DTYPE_UNKNOWN) warn(`unknown element type ${element.head.text}`);
    const body = element.block ?? [];
    const holds = (statement: Statement): boolean =>
      dtype === ids.DTYPE_GROUP && isMember(statement);
    const settings = readSettings(
      dtype,
      body.filter((statement) => !holds(statement)),
      scope,
    );
    if (keyword === 'BITMAPBUTTON')
      settings.setInt32(ids.DESC_CUSTOMGUI, ids.CUSTOMGUI_BITMAPBUTTON);

    const name = element.args.length > 0 ? soleArgument(element) : null;
    const symbol = name?.kind === 'word' ? name.text : null;
    const value = name ? scope.valueOf(name) : undefined;
    if (name && settings.findIndex(ids.DESC_NAME) < 0) applyLabel(name, settings, scope);
    const id = value === undefined ? undefined : value | 0;
    const seed = symbol ?? this.nextUnnamed(scope);
    const draft = this.tree.declare({ id, dtype, symbol, settings, seed }, siblings, warn);
    for (const member of body.filter(holds)) this.readMember(member, draft.children, scope);
  }

  private nextUnnamed(scope: Scope): string {
    const count = (this.unnamedCounts.get(scope) ?? 0) + 1;
    this.unnamedCounts.set(scope, count);
    return `${scope.name} ${count}`;
  }
}

/** Whether a statement in a container or a group adds to it, as opposed to being one of its flags. */
function isMember(statement: Statement): boolean {
  const keyword = keywordOf(statement);
  return statement.block !== null || ELEMENT_TYPES.has(keyword) || CONTAINER_COMMANDS.has(keyword);
}
