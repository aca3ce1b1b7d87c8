/** Whole numbers too large for a double, as ids can be, are bigints. */
export type FbxValue = number | bigint | string | Uint8Array | Float64Array;

/** A record of an FBX file, binary or text. */
export class FbxRecord {
  readonly values: FbxValue[] = [];
  readonly children: FbxRecord[] = [];

  constructor(readonly name: string) {}

  child(name: string): FbxRecord | undefined {
    return this.children.find((child) => child.name === name);
  }

  all(name: string): FbxRecord[] {
    return this.children.filter((child) => child.name === name);
  }

  /** A value as text; empty if there is none. */
  text(index = 0): string {
    const value = this.values[index];
    return value === undefined || typeof value === 'object' ? '' : String(value);
  }

  /** The first value of a child, as text. */
  textOf(name: string): string {
    return this.child(name)?.text() ?? '';
  }

  /** The array that a child holds; empty if there is none. */
  arrayOf(name: string): Float64Array {
    const [value] = this.child(name)?.values ?? [];
    return value instanceof Float64Array ? value : new Float64Array();
  }
}
