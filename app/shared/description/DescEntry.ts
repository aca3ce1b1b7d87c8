import type { BaseContainer } from '../data/BaseContainer';
import { int32Type } from '../data/basicTypes';
import { expected } from '../data/DataType';
import { GeData } from '../data/GeData';
import type { Plain } from '../data/Plain';
import { type DescID, descLevel } from './DescID';
import * as ids from './descriptionIds';
import { type Channel, getParameterType, type ParameterType } from './parameterTypes';
import { type Unit, unitFromId, UNITS } from './units';

export interface CycleEntry {
  readonly value: number;
  readonly label: string;
}

/** A parameter, a sub-channel or a group: its id, its settings, and typed ways to read them. */
export class DescEntry {
  readonly dtype: number;
  /** What a group holds. */
  readonly children: DescEntry[] = [];
  private cachedChannels: {
    dirty: number;
    type: ParameterType;
    entries: readonly DescEntry[];
  } | null = null;

  /** @internal */
  constructor(
    readonly id: DescID,
    readonly settings: BaseContainer,
    /** @internal For a sub-channel: the entry that it is a part of, and how. */
    readonly partOf: { readonly whole: DescEntry; readonly channel: Channel } | null = null,
  ) {
    this.dtype = id.at(-1).dtype;
  }

  /** @internal */
  get type(): ParameterType {
    return getParameterType(this.dtype);
  }

  get isGroup(): boolean {
    return this.dtype === ids.DTYPE_GROUP;
  }

  /** The parameter that is stored: this one, or the one that this sub-channel belongs to. */
  get root(): DescEntry {
    return this.partOf?.whole.root ?? this;
  }

  /** Such as `position` or `position.x`. */
  get key(): string {
    const own = this.settings.getString(ids.DESC_KEY) || `p${this.id.at(-1).id}`;
    return this.partOf ? `${this.partOf.whole.key}.${own}` : own;
  }

  /** The label beside the gadget. */
  get shortLabel(): string {
    return this.settings.getString(ids.DESC_SHORT_NAME) || this.settings.getString(ids.DESC_NAME);
  }

  /** The label that stands alone, such as "Position X". */
  get label(): string {
    const own = this.settings.getString(ids.DESC_NAME) || this.shortLabel;
    return this.partOf ? `${this.partOf.whole.label} ${own}` : own;
  }

  get isHidden(): boolean {
    return this.settings.getBool(ids.DESC_HIDE);
  }

  get unit(): Unit {
    return unitFromId(this.settings.getInt32(ids.DESC_UNIT));
  }

  get min(): number {
    return this.settings.getFloat(ids.DESC_MIN, -Infinity);
  }

  get max(): number {
    return this.settings.getFloat(ids.DESC_MAX, Infinity);
  }

  get step(): number {
    const usual = this.dtype === ids.DTYPE_LONG ? 1 : UNITS[this.unit].step;
    return this.settings.getFloat(ids.DESC_STEP) || usual;
  }

  /** The choices of a dropdown, or null for a parameter that takes any number. */
  get cycle(): CycleEntry[] | null {
    const cycle = this.settings.getContainerInstance(ids.DESC_CYCLE);
    const choices =
      cycle && [...cycle].map(([value, label]) => ({ value, label: label.getString() }));
    // The id -1 with no label is a line between choices.
    return choices && choices.filter(({ value, label }) => value !== -1 || label !== '');
  }

  get channels(): readonly DescEntry[] {
    const dirty = this.settings.getDirty();
    const { type } = this;
    if (this.cachedChannels?.dirty !== dirty || this.cachedChannels.type !== type) {
      const entries = (type.getChannels?.(this.settings) ?? []).map((channel) => {
        const id = this.id.pushId(descLevel(channel.id, channel.dtype));
        return new DescEntry(id, channel.settings, { whole: this, channel });
      });
      this.cachedChannels = { dirty, type, entries };
    }
    return this.cachedChannels.entries;
  }

  getDefault(): GeData {
    if (this.partOf) return this.partOf.channel.read(this.partOf.whole.getDefault());
    const { dataType } = this.type;
    const declared = this.settings.getData(ids.DESC_DEFAULT);
    if (declared.dataType === dataType) return declared;
    return this.dtype === ids.DTYPE_REAL && declared.dataType === int32Type
      ? GeData.float(declared.getFloat())
      : GeData.of(dataType, dataType.getDefault());
  }

  /** @internal This entry's part of its root's value. */
  readFrom(rootData: GeData): GeData {
    return this.partOf ? this.partOf.channel.read(this.partOf.whole.readFrom(rootData)) : rootData;
  }

  /** @internal The root's value with this entry's part replaced. */
  writeInto(rootData: GeData, data: GeData): GeData {
    if (!this.partOf) return data;
    const { whole, channel } = this.partOf;
    return whole.writeInto(rootData, channel.write(whole.readFrom(rootData), data));
  }

  /** @internal The value as files and messages hold it; the entry says the type, so it needs no tag. */
  toPlain(data: GeData): Plain {
    return this.dtype === ids.DTYPE_BOOL ? data.getBool() : data.write();
  }

  /** @internal */
  fromPlain(plain: Plain): GeData {
    if (this.dtype === ids.DTYPE_BOOL) {
      return typeof plain === 'boolean' ? GeData.bool(plain) : expected('true or false');
    }
    const { dataType } = this.type;
    return GeData.of(dataType, dataType.read(plain));
  }
}
