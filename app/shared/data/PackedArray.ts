import { PlinthError } from '../PlinthError';
import { type DataType, expected, type RawLayout } from './DataType';
import { GeData } from './GeData';

/** Values of one plain type, side by side in one buffer. The type is held once, apart from them. */
export class PackedArray<T> implements Iterable<T> {
  private readonly layout: RawLayout<T>;
  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);
  private count = 0;

  /** Throws for an owning type. */
  constructor(
    readonly dataType: DataType<T>,
    values: Iterable<T> = [],
  ) {
    if (!dataType.raw) {
      throw new PlinthError(
        'invalid-argument',
        `Values of type ${dataType.name} have no fixed size and cannot be packed`,
      );
    }
    this.layout = dataType.raw;
    for (const value of values) this.push(value);
  }

  /** Copies the bytes. */
  static fromBytes<T>(dataType: DataType<T>, bytes: Uint8Array): PackedArray<T> {
    const array = new PackedArray(dataType);
    const { size } = array.layout;
    if (bytes.length % size !== 0) expected(`a multiple of ${size} bytes for ${dataType.name}`);
    array.reserve(bytes.length);
    array.bytes.set(bytes);
    array.count = bytes.length / size;
    return array;
  }

  get length(): number {
    return this.count;
  }

  get(index: number): T {
    return this.layout.load(this.view, this.offsetOf(index));
  }

  /** The value joined to its type again. */
  getData(index: number): GeData {
    return GeData.of(this.dataType, this.get(index));
  }

  set(index: number, value: T): void {
    this.layout.store(this.view, this.offsetOf(index), value);
  }

  push(value: T): void {
    const offset = this.getMemorySize();
    this.reserve(offset + this.layout.size);
    this.layout.store(this.view, offset, value);
    this.count++;
  }

  /** New places hold the type's default. */
  resize(length: number): void {
    if (length >>> 0 !== length)
      throw new PlinthError('invalid-argument', `${length} is not a length`);
    this.reserve(length * this.layout.size);
    const initial = this.dataType.getDefault();
    while (this.count < length) this.push(initial);
    this.count = length;
  }

  getMemorySize(): number {
    return this.count * this.layout.size;
  }

  /** A copy. */
  toBytes(): Uint8Array {
    return this.bytes.slice(0, this.getMemorySize());
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let index = 0; index < this.count; index++) yield this.get(index);
  }

  private reserve(size: number): void {
    if (size <= this.bytes.length) return;
    const bytes = new Uint8Array(Math.max(size, this.bytes.length * 2));
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  private offsetOf(index: number): number {
    if (index >>> 0 === index && index < this.count) return index * this.layout.size;
    throw new PlinthError('invalid-argument', `An array of ${this.count} has no index ${index}`);
  }
}
