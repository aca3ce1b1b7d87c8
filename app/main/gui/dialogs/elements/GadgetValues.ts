import { BaseContainer } from '../../../../shared/data/BaseContainer';
import type { BaseTime } from '../../../../shared/data/BaseTime';
import type { Filename } from '../../../../shared/data/Filename';
import { GeData } from '../../../../shared/data/GeData';
import type { Vector } from '../../../../shared/data/Vector';
import { constrain } from '../../../../shared/description/constrain';
import { DescEntry } from '../../../../shared/description/DescEntry';
import { DescID, descLevel } from '../../../../shared/description/DescID';
import * as ids from '../../../../shared/description/descriptionIds';
import { type Unit, declaredFactor, UNITS } from '../../../../shared/description/units';
import { refusal } from '../../../../shared/PlinthError';
import type { Gadget } from './DialogElement';
import { layoutOf, requireText } from './DialogLayout';
import { MenuBuilder } from '../building/MenuBuilder';
import { putGadget } from './putGadget';
import { isTabGroup, shownTab, showTab } from './tabs';

export interface ValueOptions {
  /** Shows "Mixed" until the user gives a value. */
  readonly tristate?: boolean;
}

/** A limit that is left out stays as it was. */
export interface NumberValueOptions extends ValueOptions {
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
}

const NUMBERS = [ids.DTYPE_LONG, ids.DTYPE_REAL];
const TEXTS = [ids.DTYPE_STRING, ids.DTYPE_STATICTEXT];

/** The part of a dialog that reads and sets its gadgets. Setting one sends no BFM_ACTION. */
export abstract class GadgetValues extends MenuBuilder {
  getBool(id: number): boolean {
    return this.#gadget(id, [ids.DTYPE_BOOL]).data.getBool();
  }

  setBool(id: number, value: boolean, options?: ValueOptions): void {
    this.#store(this.#gadget(id, [ids.DTYPE_BOOL]), GeData.bool(value), options);
  }

  getInt32(id: number): number {
    const layout = layoutOf(this);
    const element = layout.get(id);
    if (isTabGroup(element)) return shownTab(layout, element)?.id ?? 0;
    return Math.round(this.getFloat(id));
  }

  /** Also chooses a child of a combo box, radio group or list, or a tab. */
  setInt32(id: number, value: number, options?: NumberValueOptions): void {
    const layout = layoutOf(this);
    const element = layout.get(id);
    if (isTabGroup(element)) showTab(layout, element, layout.get(value));
    else this.#setNumber(id, value, ids.DTYPE_LONG, 'none', options);
  }

  /** In stored terms: metres, radians and fractions. */
  getFloat(id: number): number {
    return this.#gadget(id, NUMBERS).data.getFloat();
  }

  setFloat(id: number, value: number, options?: NumberValueOptions): void {
    this.#setNumber(id, value, ids.DTYPE_REAL, 'none', options);
  }

  setMeter(id: number, value: number, options?: NumberValueOptions): void {
    this.#setNumber(id, value, ids.DTYPE_REAL, 'meter', options);
  }

  /** The value is in radians; the limits and the step are in degrees. */
  setDegree(id: number, value: number, options?: NumberValueOptions): void {
    this.#setNumber(id, value, ids.DTYPE_REAL, 'degree', options);
  }

  /** The value is a fraction; the limits and the step are in percent. */
  setPercent(id: number, value: number, options?: NumberValueOptions): void {
    this.#setNumber(id, value, ids.DTYPE_REAL, 'percent', options);
  }

  getString(id: number): string {
    return this.#gadget(id, TEXTS).data.getString();
  }

  setString(id: number, value: string, options?: ValueOptions): void {
    const data = GeData.string(requireText(value, `The value of gadget ${id}`));
    this.#store(this.#gadget(id, TEXTS), data, options);
  }

  /** Linear RGB. */
  getColorField(id: number): Vector {
    return this.#gadget(id, [ids.DTYPE_COLOR]).data.getVector();
  }

  setColorField(id: number, color: Vector, options?: ValueOptions): void {
    this.#store(this.#gadget(id, [ids.DTYPE_COLOR]), GeData.vector(color), options);
  }

  getFilename(id: number): Filename {
    return this.#gadget(id, [ids.DTYPE_FILENAME]).data.getFilename();
  }

  setFilename(id: number, value: Filename, options?: ValueOptions): void {
    this.#store(this.#gadget(id, [ids.DTYPE_FILENAME]), GeData.filename(value), options);
  }

  getTime(id: number): BaseTime {
    return this.#gadget(id, [ids.DTYPE_TIME]).data.getTime();
  }

  setTime(id: number, value: BaseTime, options?: ValueOptions): void {
    this.#store(this.#gadget(id, [ids.DTYPE_TIME]), GeData.time(value), options);
  }

  /** The value of a gadget of any type. */
  getGadgetData(id: number): GeData {
    return layoutOf(this).gadget(id).data.getClone();
  }

  setGadgetData(id: number, value: GeData, options?: ValueOptions): void {
    this.#store(layoutOf(this).gadget(id), value.getClone(), options);
  }

  isTristate(id: number): boolean {
    return layoutOf(this).gadget(id).isMixed;
  }

  /** The first child of a combo box is chosen until another is. */
  addChild(id: number, childId: number, name: string): void {
    const gadget = this.#comboBox(id);
    const choices = gadget.entry.settings.getContainer(ids.DESC_CYCLE).getClone();
    choices.setString(childId, requireText(name, 'A name'));
    const data = gadget.entry.cycle?.length ? gadget.data : GeData.int32(childId);
    this.#setChoices({ ...gadget, data }, choices);
  }

  freeChildren(id: number): void {
    this.#setChoices(
      { ...this.#comboBox(id), data: GeData.int32(0), initial: undefined },
      new BaseContainer(),
    );
  }

  #gadget(id: number, dtypes: readonly number[]): Gadget {
    const gadget = layoutOf(this).gadget(id);
    if (!dtypes.includes(gadget.entry.dtype))
      throw refusal(
        `Gadget ${id} is of type ${gadget.entry.type.name}; use the getter or setter for that`,
      );
    return gadget;
  }

  #comboBox(id: number): Gadget {
    const gadget = layoutOf(this).gadget(id);
    if (!gadget.entry.cycle) throw refusal(`Gadget ${id} takes no children`);
    return gadget;
  }

  #setChoices(gadget: Gadget, choices: BaseContainer): void {
    const settings = gadget.entry.settings.getClone();
    settings.setContainer(ids.DESC_CYCLE, choices);
    layoutOf(this).put({ ...gadget, entry: new DescEntry(gadget.entry.id, settings) });
  }

  #setNumber(
    id: number,
    value: number,
    dtype: number,
    unit: Unit,
    options: NumberValueOptions = {},
  ): void {
    const gadget = this.#gadget(id, NUMBERS);
    const settings = gadget.entry.settings.getClone();
    settings.setInt32(ids.DESC_UNIT, UNITS[unit].id);
    const limits = [
      [ids.DESC_MIN, options.min],
      [ids.DESC_MAX, options.max],
      [ids.DESC_STEP, options.step],
    ] as const;
    for (const [setting, limit] of limits) {
      if (limit === undefined) continue;
      if (Math.abs(limit) === Infinity) settings.removeData(setting);
      else settings.setFloat(setting, limit / declaredFactor(unit));
    }
    const entry = new DescEntry(
      new DescID(descLevel(id, gadget.entry.cycle ? ids.DTYPE_LONG : dtype)),
      settings,
    );
    if (!(entry.min <= entry.max))
      throw refusal(`The min of gadget ${id} must be a number that is not above its max`);
    this.#store({ ...gadget, entry }, GeData.float(value), options);
  }

  #store(gadget: Gadget, value: GeData, { tristate = false }: ValueOptions = {}): void {
    const data = constrain(gadget.entry, value);
    putGadget(layoutOf(this), {
      ...gadget,
      data,
      initial: gadget.initial ?? data,
      isMixed: tristate,
    });
  }
}
