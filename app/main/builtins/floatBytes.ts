import { expected, type Plain } from '../sdk';

// Each array has one view of its bytes, so that copies of a node share it and a scene stores it once.
const bytesByFloats = new WeakMap<Float32Array, Uint8Array>();
const floatsByBytes = new WeakMap<Uint8Array, Float32Array>();

export function floatsToPlain(floats: Float32Array | null): Plain {
  if (!floats) return null;
  const bytes =
    bytesByFloats.get(floats) ??
    new Uint8Array(floats.buffer, floats.byteOffset, floats.byteLength);
  bytesByFloats.set(floats, bytes);
  floatsByBytes.set(bytes, floats);
  return bytes;
}

export function floatsFromPlain(plain: Plain | undefined): Float32Array {
  if (!(plain instanceof Uint8Array) || plain.length % 4 !== 0) expected('packed numbers');
  const floats = floatsByBytes.get(plain) ?? new Float32Array(new Uint8Array(plain).buffer);
  floatsByBytes.set(plain, floats);
  bytesByFloats.set(floats, plain);
  return floats;
}

export function listFromPlain(plain: Plain | undefined): readonly Plain[] {
  return Array.isArray(plain) ? (plain as readonly Plain[]) : expected('a list');
}
