import { BaseContainer } from '../../../shared/data/BaseContainer';
import { BaseTime } from '../../../shared/data/BaseTime';
import { GeData } from '../../../shared/data/GeData';
import { Vector } from '../../../shared/data/Vector';
import * as ids from '../../../shared/description/descriptionIds';
import { declaredFactor, unitFromId } from '../../../shared/description/units';
import { ColorA, colorAType } from '../../../shared/types/ColorA';
import * as words from './descriptionKeywords';
import { keywordOf, limitArguments, soleArgument, type Statement } from './parseResource';
import type { Scope } from './Scope';
import { syntaxError, type Token, unexpected } from './tokenize';

const SEPARATOR = -1;
const NO_PARENT = -1;

/** The settings that an element's flags and lists give. */
export function readSettings(
  dtype: number,
  flags: readonly Statement[],
  scope: Scope,
): BaseContainer {
  const settings = new BaseContainer();
  for (const flag of flags) {
    const isKnown = flag.block ? readList(flag, settings, scope) : readFlag(flag, settings, scope);
    // An unknown type has flags of its own, and one warning is enough.
    if (!isKnown && dtype !== words.DTYPE_UNKNOWN) {
      scope.folder.warn(flag.head, `unknown keyword ${flag.head.text}`);
    }
  }
  // A whole number cannot hold a fraction or radians, so it stays as written.
  if (dtype === ids.DTYPE_LONG && factorOf(settings) !== 1) settings.removeData(ids.DESC_UNIT);
  // Numbers come last, since UNIT may follow them.
  for (const flag of flags) {
    const setting = words.NUMBER_FLAGS.get(keywordOf(flag));
    if (setting !== undefined) readNumbers(flag, setting, dtype, settings, scope);
  }
  return settings;
}

/** Returns whether the flag is known. */
function readFlag(flag: Statement, settings: BaseContainer, scope: Scope): boolean {
  const keyword = keywordOf(flag);
  const constant = words.PLAIN_FLAGS.get(keyword);
  const choice = words.CHOICE_FLAGS.get(keyword);
  if (constant) {
    // ON and OFF are not in the grammar, but their meaning is plain.
    const argument = flag.args[0];
    const isOff = argument && /^(0|OFF|FALSE)$/i.test(argument.text);
    limitArguments(flag, isOff || /^(1|ON|TRUE)$/i.test(argument?.text ?? '') ? 1 : 0);
    if (!isOff) settings.setInt32(constant.setting, constant.value);
  } else if (choice) {
    const word = flag.args.length === 0 && keyword === 'ANIM' ? null : soleArgument(flag);
    const value = choice.values.get(word?.text.toUpperCase() ?? 'ON');
    if (value !== undefined) settings.setInt32(choice.setting, value);
    else scope.folder.warn(flag.head, `unknown ${keyword} ${word?.text}`);
  } else if (keyword === 'COLUMNS') {
    settings.setInt32(ids.DESC_COLUMNS, scope.valueOf(soleArgument(flag)) ?? 1);
  } else if (keyword === 'PARENTID') {
    settings.setInt32(ids.DESC_PARENTID, scope.idOf(soleArgument(flag)));
  } else if (keyword === 'PARENTCOLLAPSE') {
    const parent = flag.args.length > 0 ? scope.idOf(soleArgument(flag)) : NO_PARENT;
    settings.setInt32(ids.DESC_PARENT_COLLAPSE, parent);
  } else if (keyword === 'NAME') {
    applyLabel(soleArgument(flag), settings, scope);
  } else {
    return words.NUMBER_FLAGS.has(keyword) || words.IGNORED_FLAG.test(keyword);
  }
  return true;
}

export function applyLabel(key: Token, settings: BaseContainer, scope: Scope): void {
  const label = scope.labelOf(key);
  if (label) settings.setString(ids.DESC_NAME, label.text);
  if (label?.short) settings.setString(ids.DESC_SHORT_NAME, label.short);
}

function readList(list: Statement, settings: BaseContainer, scope: Scope): boolean {
  const setting = words.LISTS.get(keywordOf(list));
  if (setting === undefined) return false;
  const [entries, icons] = [new BaseContainer(), new BaseContainer()];
  for (const item of list.block ?? []) {
    const { head, args } = item;
    const [icon] = args;
    // An icon follows its choice on the same line; anything else there lacks a semicolon.
    limitArguments(item, setting === ids.DESC_CYCLE && icon?.line === head.line ? 1 : 0);
    const value = scope.idOf(head);
    const isSeparator = head.kind === 'number' && value === SEPARATOR;
    const hasLabel = setting === ids.DESC_CYCLE && !isSeparator;
    entries.insData(value, GeData.string(hasLabel ? (scope.labelOf(head)?.text ?? head.text) : ''));
    if (icon) icons.setInt32(value, scope.idOf(icon));
  }
  settings.setContainer(setting, entries);
  if (icons.getIndexData(0)) settings.setContainer(ids.DESC_CYCLEICONS, icons);
  return true;
}

function factorOf(settings: BaseContainer): number {
  return declaredFactor(unitFromId(settings.getInt32(ids.DESC_UNIT)));
}

function readNumbers(
  flag: Statement,
  setting: number,
  dtype: number,
  settings: BaseContainer,
  scope: Scope,
): void {
  const { head, args } = flag;
  const isDefault = setting === ids.DESC_DEFAULT;
  const isSwitch = dtype === ids.DTYPE_GROUP || dtype === ids.DTYPE_BOOL;
  const [first] = args;
  if (!first && !(isDefault && isSwitch)) throw syntaxError(head, `${head.text} needs a value`);
  if (isDefault && isSwitch && (!first || /^(ON|OFF|TRUE|FALSE)$/i.test(first.text))) {
    limitArguments(flag, 1);
    settings.setBool(setting, !/^(OFF|FALSE)$/i.test(first?.text ?? ''));
    return;
  }
  if (first && isDefault && dtype === ids.DTYPE_STRING) {
    settings.setString(setting, scope.labelOf(soleArgument(flag))?.text ?? first.text);
    return;
  }
  const stray = args.slice(1).find(({ kind }) => kind !== 'number');
  if (stray) throw unexpected(stray, `";" to end ${head.text}`);
  const written = args.map((arg) => scope.valueOf(arg));
  const [x, y, z, alpha] = written.map((value) =>
    value === undefined ? value : value / factorOf(settings),
  );
  if (x === undefined) return;
  if (isDefault && dtype === ids.DTYPE_TIME) {
    settings.setData(setting, GeData.time(BaseTime.fromSeconds(x)));
    return;
  }
  if (isDefault && dtype === ids.DTYPE_COLORA) {
    settings.setData(setting, GeData.of(colorAType, ColorA.fromRgb(new Vector(x, y, z), alpha)));
    return;
  }
  const isVector = dtype === ids.DTYPE_VECTOR || dtype === ids.DTYPE_COLOR;
  if (isVector && (isDefault || z !== undefined)) settings.setVector(setting, new Vector(x, y, z));
  else if (isSwitch || dtype === ids.DTYPE_LONG) {
    settings.setInt32(setting, Math.min(Math.max(x, -(2 ** 31)), 2 ** 31 - 1));
  } else settings.setFloat(setting, x);
}
