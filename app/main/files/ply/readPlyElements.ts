import { damaged } from '../models/damaged';
import type { TextLines } from '../models/TextLines';
import type { Pacer } from '../pacing/Pacer';
import type { NumberType, PlyElement, PlyHeader } from './plyHeader';

/** All the values of one property. A list's items follow one another, each after its length. */
export interface Column {
  readonly type: NumberType;
  readonly values: number[];
}

export interface Table {
  readonly count: number;
  readonly columns: Map<string, Column>;
}

interface NumberReader {
  /** Null at the end of the file. */
  next(type: NumberType): number | null;
  /** Whether a text line has no more numbers. */
  isAtLineEnd?(): boolean;
  endRow?(): void;
}

/** The body of a PLY file, by element name. `lines` stands just after the header. */
export async function readPlyElements(
  bytes: Uint8Array,
  { encoding, elements }: PlyHeader,
  lines: TextLines,
  pacer: Pacer,
  warnings: Set<string>,
): Promise<Map<string, Table>> {
  const read =
    encoding === 'ascii'
      ? textReader(lines, warnings)
      : binaryReader(bytes, encoding === 'binary_little_endian');
  const tables = new Map<string, Table>();
  for (const element of elements)
    if (element.count > 0 && element.properties.length > 0)
      tables.set(element.name, await readTable(element, read, pacer));
  return tables;
}

async function readTable(
  { name, count, properties }: PlyElement,
  read: NumberReader,
  pacer: Pacer,
): Promise<Table> {
  const columns = properties.map((property) => ({ ...property, values: [] as number[] }));
  let row = 0;
  const next = (type: NumberType): number => {
    const value = read.next(type);
    if (value === null) throw damaged(`it is cut short at ${name} ${row + 1} of ${count}`);
    return value;
  };
  for (; row < count; row++) {
    for (const { type, lengthType, values } of columns) {
      // Some writers declare a list and then leave it off the line.
      const isLeftOff = values !== columns[0]?.values && read.isAtLineEnd?.();
      const length = !lengthType ? 1 : isLeftOff ? 0 : next(lengthType);
      if (!Number.isInteger(length) || length < 0)
        throw damaged(`${name} ${row + 1} has a list of length ${length}`);
      if (lengthType) values.push(length);
      for (let left = length; left > 0; left--) values.push(next(type));
    }
    read.endRow?.();
    if (pacer.isDue()) await pacer.rest(row / count, `Reading each ${name}`);
  }
  return { count, columns: new Map(columns.map((column) => [column.name, column])) };
}

function textReader(lines: TextLines, warnings: Set<string>): NumberReader {
  let words: string[] = [];
  let taken = 0;
  return {
    next() {
      while (taken === words.length) {
        const line = lines.next();
        if (line === null) return null;
        words = line.startsWith('comment') ? [] : line.split(/\s+/);
        taken = 0;
      }
      return lines.toNumber(words[taken++]);
    },
    isAtLineEnd: () => taken === words.length,
    endRow() {
      if (taken < words.length)
        warnings.add('Values that the header does not declare were left out.');
      taken = words.length;
    },
  };
}

function binaryReader(bytes: Uint8Array, isLittleEndian: boolean): NumberReader {
  const head = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(
    'latin1',
    0,
    1 << 20,
  );
  // The first byte of the data may look like a line end, so the header's own kind is what counts.
  const lineEnd = /\r\n?|\n/.exec(head)?.[0] === '\r' ? '\r' : '\r?\n';
  const end = new RegExp(`^[ \t]*end_header[ \t]*${lineEnd}`, 'im').exec(head);
  let offset = end ? end.index + end[0].length : bytes.length;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    next(type) {
      offset += type.bytes;
      return offset > bytes.length ? null : view[type.getter](offset - type.bytes, isLittleEndian);
    },
  };
}
