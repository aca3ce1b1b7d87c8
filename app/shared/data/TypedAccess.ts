import type { DescID } from '../description/DescID';
import { PlinthError } from '../PlinthError';
import type { BaseLink, LinkScope, LinkTarget } from './BaseLink';
import type { BaseTime } from './BaseTime';
import type { DataType } from './DataType';
import { DA_REAL, DA_VECTOR } from './dataTypeIds';
import { EntryList } from './EntryList';
import type { Filename } from './Filename';
import { GeData } from './GeData';
import type { Matrix } from './Matrix';
import type { Vector } from './Vector';

/** A container's getters and setters by type. A missing id, or one of another type, yields the preset. */
export abstract class TypedAccess extends EntryList {
  abstract getData(id: number): GeData;
  abstract setData(id: number, data: GeData): void;
  /** @internal `getData` without the copy. */
  protected abstract peek(id: number): GeData;

  /** A container uses only the first level of the id. */
  getParameter(id: DescID): GeData {
    return this.getData(id.at(0).id);
  }

  setParameter(id: DescID, data: GeData): void {
    this.setData(id.at(0).id, data);
  }

  /** The stored value without a copy, for reading only; null when there is no entry. */
  getDataPointer(id: number): GeData | null {
    return this.find(id) ?? null;
  }

  getDataPointers(ids: readonly number[]): (GeData | null)[] {
    return ids.map((id) => this.getDataPointer(id));
  }

  /** Limits a real number, and leaves any other value alone. */
  clampFloat(id: number, min: number, max: number): void {
    const data = this.peek(id);
    if (data.getType() === DA_REAL)
      this.changeTo(id, GeData.float(clamp(data.getFloat(), min, max)));
  }

  /** Limits each component of a vector, and leaves any other value alone. */
  clampVector(id: number, min: Vector, max: Vector): void {
    const data = this.peek(id);
    if (data.getType() !== DA_VECTOR) return;
    this.changeTo(
      id,
      GeData.vector(data.getVector().map((part, axis) => clamp(part, min[axis], max[axis]))),
    );
  }

  getType(id: number): number {
    return this.peek(id).getType();
  }

  getBool(id: number, preset?: boolean): boolean {
    return this.peek(id).getBool(preset);
  }

  setBool(id: number, value: boolean): void {
    this.setData(id, GeData.bool(value));
  }

  getInt32(id: number, preset?: number): number {
    return this.peek(id).getInt32(preset);
  }

  setInt32(id: number, value: number): void {
    this.setData(id, GeData.int32(value));
  }

  getUInt32(id: number, preset?: number): number {
    return this.peek(id).getUInt32(preset);
  }

  setUInt32(id: number, value: number): void {
    this.setData(id, GeData.int32(value));
  }

  getInt64(id: number, preset?: bigint): bigint {
    return this.peek(id).getInt64(preset);
  }

  setInt64(id: number, value: bigint): void {
    this.setData(id, GeData.int64(value));
  }

  getUInt64(id: number, preset?: bigint): bigint {
    return this.peek(id).getUInt64(preset);
  }

  setUInt64(id: number, value: bigint): void {
    this.setData(id, GeData.int64(value));
  }

  getFloat(id: number, preset?: number): number {
    return this.peek(id).getFloat(preset);
  }

  setFloat(id: number, value: number): void {
    this.setData(id, GeData.float(value));
  }

  getString(id: number, preset?: string): string {
    return this.peek(id).getString(preset);
  }

  setString(id: number, value: string): void {
    this.setData(id, GeData.string(value));
  }

  getVector(id: number, preset?: Vector): Vector {
    return this.peek(id).getVector(preset);
  }

  setVector(id: number, value: Vector): void {
    this.setData(id, GeData.vector(value));
  }

  getMatrix(id: number, preset?: Matrix): Matrix {
    return this.peek(id).getMatrix(preset);
  }

  setMatrix(id: number, value: Matrix): void {
    this.setData(id, GeData.matrix(value));
  }

  getFilename(id: number, preset?: Filename): Filename {
    return this.peek(id).getFilename(preset);
  }

  setFilename(id: number, value: Filename): void {
    this.setData(id, GeData.filename(value));
  }

  getTime(id: number, preset?: BaseTime): BaseTime {
    return this.peek(id).getTime(preset);
  }

  setTime(id: number, value: BaseTime): void {
    this.setData(id, GeData.time(value));
  }

  getUuid(id: number, preset?: string): string {
    return this.peek(id).getUuid(preset);
  }

  setUuid(id: number, value: string): void {
    this.setData(id, GeData.uuid(value));
  }

  getMemory(id: number, preset?: Uint8Array): Uint8Array {
    return this.peek(id).getMemory(preset);
  }

  setMemory(id: number, value: Uint8Array): void {
    this.setData(id, GeData.memory(value));
  }

  getVoid(id: number, preset?: object | null): object | null {
    return this.peek(id).getVoid(preset);
  }

  setVoid(id: number, value: object | null): void {
    this.setData(id, GeData.void(value));
  }

  getMarker(id: number): number {
    return this.peek(id).getMarker();
  }

  setMarker(id: number, target: LinkTarget | null): void {
    this.setData(id, GeData.marker(target));
  }

  getBaseLink(id: number): BaseLink {
    return this.peek(id).getBaseLink();
  }

  getLink<Node>(
    id: number,
    doc: LinkScope<Node, unknown, unknown> | null,
    instanceOf?: number,
  ): Node | null {
    return this.getBaseLink(id).getLink(doc, instanceOf);
  }

  getObjectLink<Node>(id: number, doc: LinkScope<unknown, Node, unknown> | null): Node | null {
    return doc?.findObject(this.getBaseLink(id).marker) ?? null;
  }

  getMaterialLink<Node>(id: number, doc: LinkScope<unknown, unknown, Node> | null): Node | null {
    return doc?.findMaterial(this.getBaseLink(id).marker) ?? null;
  }

  setLink(id: number, target: LinkTarget | null): void {
    this.setData(id, GeData.link(target));
  }

  getCustomDataType<T>(id: number, dataType: DataType<T>, preset?: T): T {
    return this.getData(id).get(dataType, preset);
  }

  setCustomDataType<T>(id: number, dataType: DataType<T>, value: T): void {
    this.setData(id, GeData.of(dataType, value));
  }

  /** A default that is within its limits stays a default. */
  private changeTo(id: number, data: GeData): void {
    if (!data.equals(this.peek(id))) this.setData(id, data);
  }
}

function clamp(value: number, min: number, max: number): number {
  if (!(min <= max)) throw new PlinthError('invalid-argument', `${min} to ${max} is not a range`);
  return Math.min(Math.max(value, min), max);
}
