import { deflateSync } from 'node:zlib';
import type { FbxRecord, FbxValue } from '../FbxRecord';

export function properties(values: Record<string, number | number[]>) {
  const lines = Object.entries(values).map(
    ([name, value]) => `P: "${name}", "", "", "",${String(value)}`,
  );
  return `Properties70: {\n${lines.join('\n')}\n}`;
}

export function array(name: string, values: number[]) {
  return `${name}: *${values.length} {\na: ${values.join()}\n}\n`;
}

export function fbxObject(
  type: string,
  id: number | bigint,
  name: string,
  kind: string,
  body = '',
) {
  return `${type}: ${id}, "${type}::${name}", "${kind}" {\n${body}\n}\n`;
}

/** Each link is an input's id, its owner's, and perhaps a property. Metres unless the settings differ. */
export function textFbx(objects: string[], links: (number | bigint | string)[][], settings = {}) {
  const connections = links.map(([input, owner, property]) =>
    property ? `C: "OP",${input},${owner}, "${property}"` : `C: "OO",${input},${owner}`,
  );
  return `; FBX 7.4.0 project file
FBXHeaderExtension: {\nFBXVersion: 7400\n}
GlobalSettings: {\n${properties({ UnitScaleFactor: 100, ...settings })}\n}
Objects: {\n${objects.join('')}}
Connections: {\n${connections.join('\n')}\n}\n`;
}

export function binaryFbx(root: FbxRecord) {
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const encode = (value: FbxValue): Buffer[] => {
    if (typeof value === 'number')
      return [Buffer.from('D'), Buffer.from(Float64Array.of(value).buffer)];
    if (typeof value === 'bigint')
      return [Buffer.from('L'), Buffer.from(BigInt64Array.of(value).buffer)];
    if (value instanceof Float64Array) {
      const packed = deflateSync(value);
      return [Buffer.from('d'), words(value.length, 1, packed.length), packed];
    }
    return [Buffer.from('S'), words(Buffer.byteLength(value)), Buffer.from(value)];
  };
  const list = (records: FbxRecord[], start: number): Buffer => {
    let bytes = Buffer.alloc(0);
    for (const { name, values, children } of records) {
      const data = Buffer.concat(values.flatMap(encode));
      const at = start + bytes.length + 13 + name.length + data.length;
      const inner = children.length > 0 ? list(children, at) : Buffer.alloc(0);
      const head = words(at + inner.length, values.length, data.length);
      bytes = Buffer.concat([bytes, head, Buffer.of(name.length), Buffer.from(name), data, inner]);
    }
    return Buffer.concat([bytes, Buffer.alloc(13)]);
  };
  return Buffer.concat([
    Buffer.from('Kaydara FBX Binary  \0\x1a\0'),
    words(7400),
    list(root.children, 27),
  ]);
}
