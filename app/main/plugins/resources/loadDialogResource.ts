import type { CycleEntry } from '../../../shared/description/DescEntry';
import { PlinthError } from '../../../shared/PlinthError';
import {
  keywordOf,
  limitArguments,
  parseResource,
  type ResourceTree,
  soleArgument,
  type Statement,
} from './parseResource';
import { ResourceFolder, type ResourceOptions } from './ResourceFolder';
import { Scope } from './Scope';
import { numberOf } from './tokenize';

/** The inside of a dialog or of one of its elements. */
export interface DialogBlock {
  /** The text that NAME refers to. */
  readonly label: string;
  /** Such as SIZE to [70, 0], BORDERSTYLE to ['BORDER_NONE'] and SCALE_H to []. */
  readonly flags: ReadonlyMap<string, readonly (number | string)[]>;
  /** The choices under CHILDS. */
  readonly items: readonly CycleEntry[];
  readonly children: readonly DialogElement[];
}

export interface DialogElement extends DialogBlock {
  /** The keyword, such as GROUP or EDITTEXT. */
  readonly kind: string;
  /** Several elements may share one. */
  readonly id: number | null;
  readonly symbol: string | null;
}

export interface DialogResource extends DialogBlock {
  /** The title, or else the name after DIALOG. */
  readonly name: string;
  readonly warnings: readonly string[];
}

const anyOf = (...parts: string[]): RegExp => new RegExp(`^(${parts.join('|')})$`);

const KNOWN_ELEMENT = anyOf(
  '(SCROLL|DLG|RADIO)?GROUP|TAB|SUBDIALOG|SEPARATOR|STATICTEXT|HYPERLINK|USERAREA|(TREE|LIST)VIEW',
  'CHECKBOX|COMBOBOX|RADIOGADGET|(POPUP|BITMAP|ARROW|COMBO)?BUTTON|SLIDER|COLOR(FIELD|CHOOSER)',
  'EDIT(TEXT|NUMBER|NUMBERARROWS|SLIDER)|MULTILINEEDIT|FILENAME|LINK|DESCRIPTION|QUICKTAB',
);

const KNOWN_FLAG = anyOf(
  '(TEXT_)?ALIGN_(LEFT|RIGHT|TOP|BOTTOM|CENTER)|(CENTER|SCALE|FIT)_[HV]|SIZE|SPACE|COLUMNS|ROWS',
  'BORDER(SIZE|STYLE)?|EQUAL_(COLS|ROWS)|ALLOW_WEIGHTS|SCROLL_\\w+|SELECTION_\\w+|OK|CANCEL|HELP',
  'ALTERNATE_BG|HIDE_LINES|CURSORKEYS|(HAS|RESIZE)_HEADER|FIXED_LAYOUT|NO_MULTISELECT|MOVE_COLUMN',
  'READONLY|WORDWRAP|MONOSPACED|PASSWORD|DIRECTORY|SAVE|ICONID[12]|BUTTON|ARROW_\\w+',
);

/** Reads `dialogs/NAME.res` in a plugin's `res` folder. */
export function loadDialogResource(
  resFolder: string,
  name: string,
  options?: ResourceOptions,
): DialogResource {
  const folder = new ResourceFolder(resFolder, options);
  return buildDialog(folder, parseResource(folder.requireResource('dialogs', name), folder.warn));
}

export function buildDialog(folder: ResourceFolder, source: ResourceTree): DialogResource {
  if (source.kind === 'CONTAINER') {
    throw new PlinthError('wrong-format', `${source.file} holds a description, not a dialog`);
  }
  const scope = new Scope(folder, 'dialogs', source);
  const readItem = (item: Statement): CycleEntry => {
    limitArguments(item, 1);
    const key = item.args[0] ?? item.head;
    return { value: scope.idOf(item.head), label: scope.labelOf(key)?.text ?? key.text };
  };
  const readElement = (element: Statement): DialogElement => {
    const kind = keywordOf(element);
    const isKnown = KNOWN_ELEMENT.test(kind);
    if (!isKnown) folder.warn(element.head, `unknown element type ${element.head.text}`);
    const [name] = element.args;
    return {
      kind,
      id: name ? scope.idOf(name) : null,
      symbol: name?.kind === 'word' ? name.text : null,
      ...readBlock(element.block ?? [], isKnown),
    };
  };
  const readBlock = (statements: readonly Statement[], checksFlags: boolean): DialogBlock => {
    let label = '';
    let items: CycleEntry[] = [];
    const flags = new Map<string, (number | string)[]>();
    const children: DialogElement[] = [];
    for (const statement of statements) {
      const { head, args, block } = statement;
      const keyword = keywordOf(statement);
      if (block && keyword === 'CHILDS') items = [...items, ...block.map(readItem)];
      else if (block) children.push(readElement(statement));
      else if (keyword === 'NAME') label = scope.labelOf(soleArgument(statement))?.text ?? '';
      else {
        if (checksFlags && !KNOWN_FLAG.test(keyword))
          folder.warn(head, `unknown keyword ${head.text}`);
        flags.set(
          keyword,
          args.map((arg) => (arg.kind === 'number' ? numberOf(arg) : arg.text)),
        );
      }
    }
    return { label, flags, items, children };
  };
  const block = readBlock(source.statements, true);
  const name = block.label || scope.name;
  return { ...block, name, warnings: [...folder.warnings] };
}
