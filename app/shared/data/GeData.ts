import type { BaseContainer } from './BaseContainer';
import { BaseLink, type LinkScope, type LinkTarget } from './BaseLink';
import type { BaseTime } from './BaseTime';
import * as types from './basicTypes';
import { checkValue } from './checkValue';
import { type DataType, findDataType, getDataType } from './DataType';
import { DA_CONTAINER, DA_CUSTOMDATATYPE } from './dataTypeIds';
import type { Filename } from './Filename';
import type { Matrix } from './Matrix';
import { mapReferences, type Plain, type Reference } from './Plain';
import { toUuid } from './uuid';
import type { Vector } from './Vector';

// Found by id, because containers are built on this file.
const containerType = (): DataType<BaseContainer> =>
  getDataType(DA_CONTAINER) as DataType<BaseContainer>;

/** One immutable tagged value. A getter of the wrong type yields its preset. */
export class GeData {
  static readonly NIL = new GeData(types.nilType, null);
  /** Stands for values that differ, as across a selection. */
  static readonly TRISTATE = new GeData(types.tristateType, null);

  private constructor(
    readonly dataType: DataType,
    readonly value: unknown,
  ) {
    checkValue(dataType, value);
  }

  static of<T>(dataType: DataType<T>, value: T): GeData {
    return new GeData(dataType, value);
  }

  /** The default value of a DA_* type or of a custom one. */
  static defaultOf(type: number | string): GeData {
    const dataType = getDataType(type);
    return new GeData(dataType, dataType.getDefault());
  }

  /** There is no boolean type: this is the integer 0 or 1. */
  static bool(value: boolean): GeData {
    return GeData.int32(value ? 1 : 0);
  }

  static int32(value: number): GeData {
    return new GeData(types.int32Type, value | 0);
  }

  /** Keeps the low 64 bits, so it takes an unsigned value too. */
  static int64(value: bigint): GeData {
    return new GeData(types.int64Type, BigInt.asIntN(64, value));
  }

  static float(value: number): GeData {
    return new GeData(types.floatType, value);
  }

  static string(value: string): GeData {
    return new GeData(types.stringType, value);
  }

  static vector(value: Vector): GeData {
    return new GeData(types.vectorType, value);
  }

  static matrix(value: Matrix): GeData {
    return new GeData(types.matrixType, value);
  }

  static filename(value: Filename): GeData {
    return new GeData(types.filenameType, value);
  }

  static link(target: LinkTarget | null): GeData {
    return new GeData(types.linkType, BaseLink.to(target));
  }

  static time(value: BaseTime): GeData {
    return new GeData(types.timeType, value);
  }

  /** Throws unless the text is a UUID; case, hyphens and braces are free. */
  static uuid(text: string): GeData {
    return new GeData(types.uuidType, toUuid(text));
  }

  /** Copies the bytes. */
  static memory(bytes: Uint8Array): GeData {
    return new GeData(types.memoryType, new Uint8Array(bytes));
  }

  static marker(target: LinkTarget | null): GeData {
    return new GeData(types.markerType, BaseLink.to(target));
  }

  /** A reference within this process, which is never saved. */
  static void(value: object | null): GeData {
    return new GeData(types.voidType, value);
  }

  /** Copies the container. */
  static container(value: BaseContainer): GeData {
    return new GeData(containerType(), value.getClone());
  }

  /** @internal The reverse of `writeTagged`. A type that is not installed, or a plugin's that cannot read the value, gives a DA_MISSINGPLUG value. */
  static readTagged(typeName: string, plain: Plain): GeData {
    const dataType = findDataType(typeName);
    try {
      if (dataType) return new GeData(dataType, dataType.read(plain));
    } catch (error) {
      if (dataType && dataType.id <= DA_CUSTOMDATATYPE) throw error;
    }
    return GeData.of(types.missingType, { typeName, plain });
  }

  getType(): number {
    return this.dataType.id;
  }

  get<T>(dataType: DataType<T>, preset?: T): T {
    if (this.dataType === dataType) return this.value as T;
    return preset === undefined ? dataType.getDefault() : preset;
  }

  getBool(preset = false): boolean {
    return this.getInt32(preset ? 1 : 0) !== 0;
  }

  getInt32(preset?: number): number {
    return this.get(types.int32Type, preset);
  }

  getUInt32(preset?: number): number {
    return this.getInt32(preset) >>> 0;
  }

  /** Reads a 32-bit integer too. */
  getInt64(preset?: bigint): bigint {
    return this.dataType === types.int32Type
      ? BigInt(this.getInt32())
      : this.get(types.int64Type, preset);
  }

  getUInt64(preset?: bigint): bigint {
    return BigInt.asUintN(64, this.getInt64(preset));
  }

  /** Reads an integer too, since both are `number` here. */
  getFloat(preset = 0): number {
    return typeof this.value === 'number' ? this.value : preset;
  }

  getString(preset?: string): string {
    return this.get(types.stringType, preset);
  }

  getVector(preset?: Vector): Vector {
    return this.get(types.vectorType, preset);
  }

  getMatrix(preset?: Matrix): Matrix {
    return this.get(types.matrixType, preset);
  }

  getFilename(preset?: Filename): Filename {
    return this.get(types.filenameType, preset);
  }

  getBaseLink(): BaseLink {
    return this.get(types.linkType);
  }

  getLink<Node>(doc: LinkScope<Node, unknown, unknown> | null, instanceOf?: number): Node | null {
    return this.getBaseLink().getLink(doc, instanceOf);
  }

  getTime(preset?: BaseTime): BaseTime {
    return this.get(types.timeType, preset);
  }

  getUuid(preset?: string): string {
    return this.get(types.uuidType, preset);
  }

  /** A copy. */
  getMemory(preset?: Uint8Array): Uint8Array {
    return this.getClone().get(types.memoryType, preset);
  }

  /** 0 for none. */
  getMarker(): number {
    return this.get(types.markerType).marker;
  }

  getVoid(preset?: object | null): object | null {
    return this.get(types.voidType, preset);
  }

  /** A copy, or an empty container. */
  getContainer(): BaseContainer {
    return this.getClone().get(containerType());
  }

  /** This very value, unless its type is mutable. */
  getClone(): GeData {
    const value = this.dataType.copy(this.value);
    return Object.is(value, this.value) ? this : new GeData(this.dataType, value);
  }

  equals(other: GeData): boolean {
    if (this === other) return true;
    return this.dataType === other.dataType && this.dataType.equals(this.value, other.value);
  }

  getHashCode(): number {
    return (this.dataType.hash(this.value) ^ this.dataType.id) >>> 0;
  }

  getMemorySize(): number {
    return this.dataType.getMemorySize(this.value);
  }

  toString(): string {
    return this.dataType.toText(this.value);
  }

  write(): Plain {
    return this.dataType.write(this.value);
  }

  /** @internal The type's name and the value, for places where nothing else says the type. */
  writeTagged(): [string, Plain] {
    if (this.dataType !== types.missingType) return [this.dataType.name, this.write()];
    const { typeName, plain } = this.get(types.missingType);
    return [typeName, plain];
  }

  /** @internal */
  mapReferences(change: (reference: Reference) => Reference): GeData {
    if (this.dataType === types.voidType) return this;
    return new GeData(this.dataType, this.dataType.read(mapReferences(this.write(), change)));
  }
}
