import type { BaseContainer } from '../../shared/data/BaseContainer';
import { BaseLink, type LinkTarget } from '../../shared/data/BaseLink';
import type { BaseTime } from '../../shared/data/BaseTime';
import { type DataType, expected } from '../../shared/data/DataType';
import type { Filename } from '../../shared/data/Filename';
import type { GeData } from '../../shared/data/GeData';
import type { Matrix } from '../../shared/data/Matrix';
import type { PackedArray } from '../../shared/data/PackedArray';
import type { Vector } from '../../shared/data/Vector';
import type { BaseBitmap } from '../bitmap/BaseBitmap';
import * as codecs from './codecs';
import { IMAGE } from './imageCodec';
import { TokenStream } from './TokenStream';

/** A HyperFile's readers and writers by type. A value is read with the twin of the method that wrote it. */
export abstract class TypedValues extends TokenStream {
  writeBool(value: boolean): void {
    this.put(codecs.BOOL, value);
  }

  readBool(): boolean {
    return this.take(codecs.BOOL);
  }

  writeChar(value: number): void {
    this.put(codecs.CHAR, value);
  }

  readChar(): number {
    return this.take(codecs.CHAR);
  }

  writeUChar(value: number): void {
    this.put(codecs.UCHAR, value);
  }

  readUChar(): number {
    return this.take(codecs.UCHAR);
  }

  writeInt16(value: number): void {
    this.put(codecs.INT16, value);
  }

  readInt16(): number {
    return this.take(codecs.INT16);
  }

  writeUInt16(value: number): void {
    this.put(codecs.UINT16, value);
  }

  readUInt16(): number {
    return this.take(codecs.UINT16);
  }

  writeInt32(value: number): void {
    this.put(codecs.INT32, value);
  }

  readInt32(): number {
    return this.take(codecs.INT32);
  }

  writeUInt32(value: number): void {
    this.put(codecs.UINT32, value);
  }

  readUInt32(): number {
    return this.take(codecs.UINT32);
  }

  writeInt64(value: bigint): void {
    this.put(codecs.INT64, value);
  }

  readInt64(): bigint {
    return this.take(codecs.INT64);
  }

  writeUInt64(value: bigint): void {
    this.put(codecs.UINT64, value);
  }

  readUInt64(): bigint {
    return this.take(codecs.UINT64);
  }

  writeFloat(value: number): void {
    this.put(codecs.FLOAT, value);
  }

  readFloat(): number {
    return this.take(codecs.FLOAT);
  }

  writeFloat32(value: number): void {
    this.put(codecs.FLOAT32, value);
  }

  readFloat32(): number {
    return this.take(codecs.FLOAT32);
  }

  writeVector(value: Vector): void {
    this.put(codecs.VECTOR, value);
  }

  readVector(): Vector {
    return this.take(codecs.VECTOR);
  }

  writeVector32(value: Vector): void {
    this.put(codecs.VECTOR32, value);
  }

  readVector32(): Vector {
    return this.take(codecs.VECTOR32);
  }

  writeMatrix(value: Matrix): void {
    this.put(codecs.MATRIX, value);
  }

  readMatrix(): Matrix {
    return this.take(codecs.MATRIX);
  }

  writeMatrix32(value: Matrix): void {
    this.put(codecs.MATRIX32, value);
  }

  readMatrix32(): Matrix {
    return this.take(codecs.MATRIX32);
  }

  writeTime(value: BaseTime): void {
    this.put(codecs.TIME, value);
  }

  readTime(): BaseTime {
    return this.take(codecs.TIME);
  }

  writeString(value: string): void {
    this.put(codecs.STRING, value);
  }

  readString(): string {
    return this.take(codecs.STRING);
  }

  writeFilename(value: Filename): void {
    this.put(codecs.FILENAME, value);
  }

  readFilename(): Filename {
    return this.take(codecs.FILENAME);
  }

  writeUuid(value: string): void {
    this.put(codecs.UUID, value);
  }

  readUuid(): string {
    return this.take(codecs.UUID);
  }

  writeMemory(value: Uint8Array): void {
    this.put(codecs.MEMORY, value);
  }

  readMemory(): Uint8Array {
    return this.take(codecs.MEMORY);
  }

  writeGeData(value: GeData): void {
    this.put(codecs.GEDATA, value);
  }

  readGeData(): GeData {
    return this.take(codecs.GEDATA);
  }

  writeImage(value: BaseBitmap): void {
    this.put(IMAGE, value);
  }

  readImage(): BaseBitmap {
    return this.take(IMAGE);
  }

  /** Takes a node or a BaseLink. */
  writeLink(target: LinkTarget | null): void {
    this.put(codecs.LINK, BaseLink.to(target));
  }

  readLink(): BaseLink {
    return this.take(codecs.LINK);
  }

  writeContainer(value: BaseContainer): void {
    this.put(codecs.CONTAINER, value);
  }

  /** With a target, replaces its content, or without `flush` merges into it. */
  readContainer(target?: BaseContainer, flush = true): BaseContainer {
    const container = this.take(codecs.CONTAINER);
    if (!target) return container;
    if (flush) container.copyTo(target);
    else target.mergeContainer(container);
    return target;
  }

  writeArray<T>(values: PackedArray<T>): void {
    this.put(codecs.ARRAY, values);
  }

  readArray<T>(dataType: DataType<T>): PackedArray<T> {
    return this.take({
      ...codecs.ARRAY,
      read: (plain) => {
        const array = codecs.ARRAY.read(plain);
        return array.dataType === dataType
          ? array
          : expected(`values of type ${dataType.name}, not ${array.dataType.name}`);
      },
    }) as PackedArray<T>;
  }
}
