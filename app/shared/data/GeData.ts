import { BaseLink, type LinkTarget } from './BaseLink';
import * as types from './basicTypes';
import { type DataType, findDataType } from './DataType';
import type { Filename } from './Filename';
import type { Matrix } from './Matrix';
import { mapReferences, type Plain, type Reference } from './Plain';
import type { Vector } from './Vector';

/** One immutable tagged value. A getter of the wrong type yields its preset. */
export class GeData {
  static readonly NIL = new GeData(types.nilType, null);

  private constructor(
    readonly dataType: DataType,
    readonly value: unknown,
  ) {}

  static of<T>(dataType: DataType<T>, value: T): GeData {
    return new GeData(dataType, value);
  }

  /** There is no boolean type: this is the integer 0 or 1. */
  static bool(value: boolean): GeData {
    return GeData.int32(value ? 1 : 0);
  }

  static int32(value: number): GeData {
    return new GeData(types.int32Type, value | 0);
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

  /** The reverse of `writeTagged`. A type that is not installed gives a DA_MISSINGPLUG value. */
  static readTagged(typeName: string, plain: Plain): GeData {
    const dataType = findDataType(typeName);
    return dataType
      ? new GeData(dataType, dataType.read(plain))
      : GeData.of(types.missingType, { typeName, plain });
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

  /** This very value, unless its type is mutable. */
  getClone(): GeData {
    const value = this.dataType.copy(this.value);
    return Object.is(value, this.value) ? this : new GeData(this.dataType, value);
  }

  equals(other: GeData): boolean {
    if (this === other) return true;
    return this.dataType === other.dataType && this.dataType.equals(this.value, other.value);
  }

  write(): Plain {
    return this.dataType.write(this.value);
  }

  /** The type's name and the value, for places where nothing else says the type. */
  writeTagged(): [string, Plain] {
    if (this.dataType !== types.missingType) return [this.dataType.name, this.write()];
    const { typeName, plain } = this.get(types.missingType);
    return [typeName, plain];
  }

  mapReferences(change: (reference: Reference) => Reference): GeData {
    return new GeData(this.dataType, this.dataType.read(mapReferences(this.write(), change)));
  }
}
