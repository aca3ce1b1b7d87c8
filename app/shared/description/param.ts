import { BaseContainer } from '../data/BaseContainer';
import type { BaseLink } from '../data/BaseLink';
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
}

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

function declare<T, Options extends NumberOptions<T> = ParameterOptions<T>>(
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

function applyOptions<T>(parameter: Parameter<T>, options: NumberOptions<T>): void {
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
  string: declare<string>(ids.DTYPE_STRING),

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

  link(id: number, key: string, label: string, options: LinkOptions = {}): Parameter<BaseLink> {
    const parameter = declare<BaseLink>(ids.DTYPE_BASELISTLINK)(id, key, label, options);
    if (options.accept) {
      parameter.settings.setContainer(
        ids.DESC_ACCEPT,
        labelsById(options.accept.map((type) => [type, ''])),
      );
    }
    return parameter;
  },

  /** A value of a registered data type. */
  custom<T>(
    dataType: DataType<T>,
    id: number,
    key: string,
    label: string,
    options?: ParameterOptions<T>,
  ): Parameter<T> {
    return declare<T>(dataType.id)(id, key, label, options);
  },

  /** A top-level group is a tab; `open` shows it for a new selection. */
  group(
    id: number,
    label: string,
    children: readonly DescEntry[],
    options: { readonly open?: boolean } = {},
  ): DescEntry {
    const group = new DescEntry(new DescID(descLevel(id, ids.DTYPE_GROUP)), new BaseContainer());
    group.settings.setString(ids.DESC_NAME, label);
    if (options.open) group.settings.setBool(ids.DESC_DEFAULT, true);
    group.children.push(...children);
    return group;
  },
};
