import type { BaseLink, LinkScope, LinkTarget } from './BaseLink';
import type { DataType } from './DataType';
import { EntryList } from './EntryList';
import type { Filename } from './Filename';
import { GeData } from './GeData';
import type { Matrix } from './Matrix';
import type { Vector } from './Vector';

/** A container's getters and setters by type. A missing id, or one of another type, yields the preset. */
export abstract class TypedAccess extends EntryList {
  abstract getData(id: number): GeData;
  abstract setData(id: number, data: GeData): void;

  getType(id: number): number {
    return this.getData(id).getType();
  }

  getBool(id: number, preset?: boolean): boolean {
    return this.getData(id).getBool(preset);
  }

  setBool(id: number, value: boolean): void {
    this.setData(id, GeData.bool(value));
  }

  getInt32(id: number, preset?: number): number {
    return this.getData(id).getInt32(preset);
  }

  setInt32(id: number, value: number): void {
    this.setData(id, GeData.int32(value));
  }

  getFloat(id: number, preset?: number): number {
    return this.getData(id).getFloat(preset);
  }

  setFloat(id: number, value: number): void {
    this.setData(id, GeData.float(value));
  }

  getString(id: number, preset?: string): string {
    return this.getData(id).getString(preset);
  }

  setString(id: number, value: string): void {
    this.setData(id, GeData.string(value));
  }

  getVector(id: number, preset?: Vector): Vector {
    return this.getData(id).getVector(preset);
  }

  setVector(id: number, value: Vector): void {
    this.setData(id, GeData.vector(value));
  }

  getMatrix(id: number, preset?: Matrix): Matrix {
    return this.getData(id).getMatrix(preset);
  }

  setMatrix(id: number, value: Matrix): void {
    this.setData(id, GeData.matrix(value));
  }

  getFilename(id: number, preset?: Filename): Filename {
    return this.getData(id).getFilename(preset);
  }

  setFilename(id: number, value: Filename): void {
    this.setData(id, GeData.filename(value));
  }

  getBaseLink(id: number): BaseLink {
    return this.getData(id).getBaseLink();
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
}
