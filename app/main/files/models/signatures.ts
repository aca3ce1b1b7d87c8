import { hasBinaryLength } from '../stl/layout';
import { startOfText } from './TextLines';

export function isBinaryFbx(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 18)).toString('latin1') === 'Kaydara FBX Binary';
}

export function isFbx(bytes: Uint8Array): boolean {
  return isBinaryFbx(bytes) || /^[ \t]*(; *FBX \d|FBXHeaderExtension *:)/m.test(startOfText(bytes));
}

export function isPly(bytes: Uint8Array): boolean {
  return /^\s*ply[ \t]*[\r\n]/i.test(startOfText(bytes));
}

export function isStl(bytes: Uint8Array): boolean {
  return hasBinaryLength(bytes) || /^\s*solid\b[^]*?\bfacet\s+normal\s/i.test(startOfText(bytes));
}

/** OBJ has no signature, but it starts with its own statements, and soon with a vertex. */
export function isObj(bytes: Uint8Array): boolean {
  const text = startOfText(bytes);
  const first = /^[ \t]*([^#\s]\S*)/m.exec(text)?.[1] ?? '';
  return (
    /^(v[tn]?|[ogs]|mtllib|usemtl)$/.test(first) && /^[ \t]*v([ \t]+[-+.\d]\S*){3}/m.test(text)
  );
}
