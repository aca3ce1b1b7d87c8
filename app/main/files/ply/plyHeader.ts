import { PlinthError } from '../../../shared/PlinthError';
import type { TextLines } from '../models/TextLines';

export interface NumberType {
  readonly bytes: number;
  /** What stands for full brightness in a colour. */
  readonly white: number;
  readonly getter: `get${'Int' | 'Uint'}${8 | 16 | 32}` | `getFloat${32 | 64}`;
}

const TYPES: readonly [names: string, NumberType][] = [
  ['char int8', { bytes: 1, white: 127, getter: 'getInt8' }],
  ['uchar uint8', { bytes: 1, white: 255, getter: 'getUint8' }],
  ['short int16', { bytes: 2, white: 255, getter: 'getInt16' }],
  ['ushort uint16', { bytes: 2, white: 65535, getter: 'getUint16' }],
  ['int int32', { bytes: 4, white: 255, getter: 'getInt32' }],
  ['uint uint32', { bytes: 4, white: 255, getter: 'getUint32' }],
  ['float float32', { bytes: 4, white: 1, getter: 'getFloat32' }],
  ['double float64', { bytes: 8, white: 1, getter: 'getFloat64' }],
];
const ENCODINGS = ['ascii', 'binary_little_endian', 'binary_big_endian'] as const;

interface PlyProperty {
  readonly name: string;
  readonly type: NumberType;
  /** The type of a list's length; null for a single number. */
  readonly lengthType: NumberType | null;
}

export interface PlyElement {
  readonly name: string;
  readonly count: number;
  readonly properties: PlyProperty[];
}

export interface PlyHeader {
  readonly encoding: (typeof ENCODINGS)[number];
  readonly elements: readonly PlyElement[];
  readonly textureFiles: readonly string[];
}

export function readPlyHeader(lines: TextLines): PlyHeader {
  if (lines.next()?.toLowerCase() !== 'ply')
    throw new PlinthError('wrong-format', 'it does not start with "ply"');
  const typeNamed = (name = ''): NumberType => {
    const found = TYPES.find(([names]) => names.split(' ').includes(name));
    if (!found) throw lines.fault(`has the unknown type "${name}"`);
    return found[1];
  };
  const elements: PlyElement[] = [];
  const textureFiles: string[] = [];
  let encoding: PlyHeader['encoding'] | undefined;
  for (let line; (line = lines.next()) !== null;) {
    const [keyword, ...words] = line.toLowerCase().split(/\s+/);
    if (keyword === 'end_header') {
      if (!encoding) throw lines.fault('ends a header that names no known format');
      return { encoding, elements, textureFiles };
    } else if (keyword === 'format') encoding = ENCODINGS.find((name) => name === words[0]);
    else if (keyword === 'element') {
      const count = lines.toNumber(words[1]);
      if (!Number.isInteger(count) || count < 0) throw lines.fault('has an impossible count');
      elements.push({ name: words[0] ?? '', count, properties: [] });
    } else if (keyword === 'property') {
      const lengthType = words[0] === 'list' ? typeNamed(words.splice(0, 2)[1]) : null;
      elements
        .at(-1)
        ?.properties.push({ name: words[1] ?? '', type: typeNamed(words[0]), lengthType });
    } else textureFiles.push(...(/^comment\s+TextureFile\s+(.+)/i.exec(line)?.slice(1) ?? []));
  }
  throw new PlinthError('damaged', 'it is cut short: its header has no "end_header"');
}
