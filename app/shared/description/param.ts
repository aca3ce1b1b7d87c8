import { BaseContainer } from '../data/BaseContainer';
import type { BaseLink } from '../data/BaseLink';
import type { BaseTime } from '../data/BaseTime';
import type { ColorA } from '../types/ColorA';
import type { Filename } from '../data/Filename';
import type { Matrix } from '../data/Matrix';
import type { DataType } from '../data/DataType';
import { GeData } from '../data/GeData';
import type { Vector } from '../data/Vector';
import { DescEntry } from './DescEntry';
import { DescID, descLevel } from './DescID';
import * as ids from './descriptionIds';
import { Parameter } from './Parameter';
import { type Unit, UNITS } from './units';

export interface ParameterOptions<T> {
  /** Scenes store only what differs from it, so changing a default changes saved scenes. */
  readonly default?: T;
  readonly shortLabel?: string;
  readonly hidden?: boolean;
  /** Offer Remove and Edit in the parameter's menu, which send MSG_DESCRIPTION_REMOVE_ENTRY and _EDIT_ENTRY. */
  readonly removable?: boolean;
  readonly editable?: boolean;
  /** False keeps keys and drivers off it. */
  readonly animate?: boolean;
  /** It is the same in every take and at every time. */
  readonly fixed?: boolean;
  /** A CUSTOMGUI_* id. */
  readonly customGui?: number;
}

export interface TextOptions extends ParameterOptions<string> {
  readonly multiLine?: boolean;
}

export interface FilenameOptions extends ParameterOptions<Filename> {
  readonly choose?: keyof typeof FILENAME_MODES;
}

export interface ButtonOptions extends ParameterOptions<null> {
  /** Shows the picture that the node gives in MSG_DESCRIPTION_GETBITMAP. */
  readonly bitmap?: boolean;
}

const FILENAME_MODES = {
  open: ids.FILENAME_OPEN,
  save: ids.FILENAME_SAVE,
  folder: ids.FILENAME_DIRECTORY,
};

type AnyOptions<T> = NumberOptions<T> &
  Pick<TextOptions, 'multiLine'> &
  Pick<FilenameOptions, 'choose'> &
  Pick<ButtonOptions, 'bitmap'> &
  Pick<LinkOptions, 'accept'>;

/** Limits are in stored terms: metres, radians and fractions. */
export interface NumberOptions<T = number> extends ParameterOptions<T> {
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly unit?: Unit;
  /** Shows a slider over the limits, or over a narrower range that typing may exceed. */
  readonly slider?: boolean | readonly [number, number];
}

export interface CycleOptions<T> extends ParameterOptions<T> {
  /** Shows the choices side by side instead of in a dropdown. */
  readonly tabs?: boolean;
}

export interface LinkOptions extends Omit<ParameterOptions<BaseLink>, 'default'> {
  /** The node types that the link takes, tested with `isInstanceOf`. */
  readonly accept?: readonly number[];
}

/** Every declaration starts with a numeric id, a stable readable key and a label. */
type Declare<T, Options> = (
  id: number,
  key: string,
  label: string,
  options?: Options,
) => Parameter<T>;

function declare<T, Options extends AnyOptions<T> = ParameterOptions<T>>(
  dtype: number,
): Declare<T, Options> {
  return (id, key, label, options) => {
    const settings = new BaseContainer();
    const parameter = new Parameter<T>(new DescID(descLevel(id, dtype)), settings);
    settings.setString(ids.DESC_KEY, key);
    settings.setString(ids.DESC_NAME, label);
    if (options) applyOptions(parameter, options);
    return parameter;
  };
}

function applyOptions<T>(parameter: Parameter<T>, options: AnyOptions<T>): void {
  const { settings } = parameter;
  const isInteger = parameter.dtype === ids.DTYPE_LONG;
  const { slider } = options;
  const [minSlider, maxSlider] = typeof slider === 'object' ? slider : [];
  const numbers = [
    [ids.DESC_MIN, options.min],
    [ids.DESC_MAX, options.max],
    [ids.DESC_STEP, options.step],
    [ids.DESC_MINSLIDER, minSlider],
    [ids.DESC_MAXSLIDER, maxSlider],
  ] as const;
  for (const [id, value] of numbers) {
    if (value !== undefined)
      settings.setData(id, isInteger ? GeData.int32(value) : GeData.float(value));
  }
  if (options.default !== undefined)
    settings.setData(ids.DESC_DEFAULT, parameter.wrap(options.default));
  if (options.shortLabel) settings.setString(ids.DESC_SHORT_NAME, options.shortLabel);
  if (options.hidden) settings.setBool(ids.DESC_HIDE, true);
  if (options.animate === false) settings.setInt32(ids.DESC_ANIMATE, ids.DESC_ANIMATE_OFF);
  if (options.fixed) settings.setBool(ids.DESC_SAME_IN_ALL_TAKES, true);
  if (options.removable) settings.setBool(ids.DESC_REMOVEABLE, true);
  if (options.editable) settings.setBool(ids.DESC_EDITABLE, true);
  if (options.customGui) settings.setInt32(ids.DESC_CUSTOMGUI, options.customGui);
  if (options.multiLine) settings.setInt32(ids.DESC_CUSTOMGUI, ids.CUSTOMGUI_STRINGMULTI);
  if (options.bitmap) settings.setInt32(ids.DESC_CUSTOMGUI, ids.CUSTOMGUI_BITMAPBUTTON);
  if (options.choose) settings.setInt32(ids.DESC_FILENAME_MODE, FILENAME_MODES[options.choose]);
  if (options.accept)
    settings.setContainer(ids.DESC_ACCEPT, labelsById(options.accept.map((type) => [type, ''])));
  if (options.unit) settings.setInt32(ids.DESC_UNIT, UNITS[options.unit].id);
  if (slider) {
    settings.setInt32(
      ids.DESC_CUSTOMGUI,
      isInteger ? ids.CUSTOMGUI_LONGSLIDER : ids.CUSTOMGUI_REALSLIDER,
    );
  }
}

function labelsById(labels: Iterable<readonly [number, string]>): BaseContainer {
  const container = new BaseContainer();
  for (const [id, label] of labels) container.setString(id, label);
  return container;
}

/** Declares parameters in typed TypeScript: `param.real(1000, 'radius', 'Radius', { unit: 'meter' })`. */
export const param = {
  bool: declare<boolean>(ids.DTYPE_BOOL),
  integer: declare<number, NumberOptions>(ids.DTYPE_LONG),
  real: declare<number, NumberOptions>(ids.DTYPE_REAL),
  vector: declare<Vector, NumberOptions<Vector>>(ids.DTYPE_VECTOR),
  /** Linear RGB. */
  color: declare<Vector, NumberOptions<Vector>>(ids.DTYPE_COLOR),
  colorA: declare<ColorA>(ids.DTYPE_COLORA),
  matrix: declare<Matrix>(ids.DTYPE_MATRIX),
  time: declare<BaseTime>(ids.DTYPE_TIME),
  string: declare<string, TextOptions>(ids.DTYPE_STRING),
  filename: declare<Filename, FilenameOptions>(ids.DTYPE_FILENAME),
  /** Text that is shown and not edited. */
  staticText: declare<string>(ids.DTYPE_STATICTEXT),
  /** A press sends MSG_DESCRIPTION_COMMAND. */
  button: declare<null, ButtonOptions>(ids.DTYPE_BUTTON),
  /** A button whose menu the node fills in MSG_DESCRIPTION_POPUP. */
  popup: declare<null>(ids.DTYPE_POPUP),

  separator(id: number, label = ''): DescEntry {
    const separator = declare<null>(ids.DTYPE_SEPARATOR)(id, `separator${id}`, label);
    separator.settings.setBool(ids.DESC_SEPARATORLINE, true);
    return separator;
  },

  /** One of several choices, given as [value, label]. The first is the default unless another is named. */
  cycle<const T extends number>(
    id: number,
    key: string,
    label: string,
    choices: readonly (readonly [T, string])[],
    options: CycleOptions<NoInfer<T>> = {},
  ): Parameter<T> {
    const parameter = declare<T>(ids.DTYPE_LONG)(id, key, label, {
      default: choices[0]?.[0],
      ...options,
    });
    parameter.settings.setContainer(ids.DESC_CYCLE, labelsById(choices));
    if (options.tabs) parameter.settings.setInt32(ids.DESC_CUSTOMGUI, ids.CUSTOMGUI_QUICKTABRADIO);
    return parameter;
  },

  link: declare<BaseLink, LinkOptions>(ids.DTYPE_BASELISTLINK),

  /** A value of a registered data type. */
  custom<T>(
    dataType: DataType<T>,
    id: number,
    key: string,
    label: string,
    options?: ParameterOptions<T> & Pick<LinkOptions, 'accept'>,
  ): Parameter<T> {
    return declare<T>(dataType.id)(id, key, label, options);
  },

  /** A top-level group is a tab; `open` shows it for a new selection. A group with no label only lays its members out. */
  group(
    id: number,
    label: string,
    children: readonly DescEntry[],
    options: { readonly open?: boolean; readonly columns?: number } = {},
  ): DescEntry {
    const group = new DescEntry(new DescID(descLevel(id, ids.DTYPE_GROUP)), new BaseContainer());
    group.settings.setString(ids.DESC_NAME, label);
    if (options.open) group.settings.setBool(ids.DESC_DEFAULT, true);
    if (options.columns) group.settings.setInt32(ids.DESC_COLUMNS, options.columns);
    group.children.push(...children);
    return group;
  },
};
