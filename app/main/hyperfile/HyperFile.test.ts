import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BaseContainer } from '../../shared/data/BaseContainer';
import { BaseLink } from '../../shared/data/BaseLink';
import { BaseTime } from '../../shared/data/BaseTime';
import { floatType, vectorType } from '../../shared/data/basicTypes';
import { Filename } from '../../shared/data/Filename';
import { Matrix } from '../../shared/data/Matrix';
import { PackedArray } from '../../shared/data/PackedArray';
import { anyContainer, anyData, SEEDED } from '../../shared/data/testing/arbitraries';
import { Vector } from '../../shared/data/Vector';
import { BaseBitmap } from '../bitmap/BaseBitmap';
import { scratchFolder } from '../testing/scratchFolder';
import { FILEOPEN, HyperFile } from './HyperFile';
import { FILEERROR } from './HyperFileError';
import { HYPERFILEVALUE } from './tokens';

vi.mock('sharp', () => {
  throw new Error('A HyperFile must not load sharp');
});

const IDENT = 77;
const newPath = () => path.join(scratchFolder(), 'data.hf');
const failure = (fileError, text) =>
  expect.objectContaining({ fileError, message: expect.stringContaining(text) });

async function save(file, write, mode = FILEOPEN.WRITE) {
  using hf = await HyperFile.open(IDENT, file, mode);
  write(hf);
  await hf.close();
}

/** Readers of what `write` wrote: from memory and from disk. */
async function readersOf(write, file = newPath()) {
  const memory = new HyperFile();
  write(memory);
  await save(file, write);
  return [
    HyperFile.fromPlain(memory.toPlain()),
    await HyperFile.open(IDENT, new Filename(file), FILEOPEN.READ),
  ];
}

test('every kind of value comes back', async () => {
  const values = Object.entries({
    Bool: true,
    Char: -128,
    UChar: 255,
    Int16: -32768,
    UInt16: 65535,
    Int32: -5,
    UInt32: 2 ** 32 - 1,
    Int64: -(2n ** 63n),
    UInt64: 2n ** 64n - 1n,
    Float: -0,
    Float32: Math.fround(0.1),
    Vector: new Vector(0.1, NaN, Infinity),
    Vector32: Vector.ONE,
    Matrix: Matrix.IDENTITY,
    Matrix32: Matrix.IDENTITY,
    Time: new BaseTime(1, 3),
    String: '灯 \ud800',
    Filename: new Filename('/a b'),
    Link: new BaseLink(4),
    Uuid: '123e4567-e89b-12d3-a456-426614174000',
    Memory: new Uint8Array(70_000).fill(3),
  });
  const write = (hf) => {
    for (const [name, value] of values) hf[`write${name}`](value);
    hf.writeArray(new PackedArray(vectorType, [Vector.ONE]));
  };
  for (const hf of await readersOf(write)) {
    for (const [name, value] of values) expect(hf[`read${name}`]()).toEqual(value);
    expect(() => hf.readArray(floatType)).toThrow('real, not vector');
    expect([...hf.readArray(vectorType)]).toEqual([Vector.ONE]);
    expect(() => hf.readBool()).toThrow(failure(FILEERROR.FILEEND, 'the end of the data'));
  }
});

test('any data and containers come back', async () => {
  const file = newPath();
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(anyData, anyContainer)), async (pairs) => {
      const write = (hf) => {
        for (const [data, bc] of pairs)
          hf.writeChunk(1, 0, () => [hf.writeGeData(data), hf.writeContainer(bc)]);
      };
      for (const hf of await readersOf(write, file)) {
        for (const [data, bc] of pairs) {
          hf.readChunkStart();
          expect([hf.readGeData().equals(data), hf.readContainer().equals(bc)]).toEqual([
            true,
            true,
          ]);
          hf.readChunkEnd();
        }
      }
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test.each([8, 16, 24, 32, 48, 64, 96, 128])(
  'an image of %i bits comes back exactly',
  async (depth) => {
    const bitmap = new BaseBitmap().init(3, 2, depth);
    bitmap.setPixel(2, 1, 10.3, 300.7, 0.01);
    for (const hf of await readersOf((each) => each.writeImage(bitmap))) {
      expect(hf.readImage().getRaster()).toEqual(bitmap.getRaster());
    }
  },
);

test('an old reader passes what a new writer added', () => {
  const hf = new HyperFile();
  hf.writeChunk(1, 2, () => {
    hf.writeInt32(5);
    hf.writeChunk(9, 0, () => hf.writeFloat(1));
  });
  hf.writeChunk(2, 0, () => hf.writeString('new'));
  const plain = hf.toPlain();
  expect(plain.slice(0, 4)).toEqual([['start', [1, 2]], 5, ['start', [9, 0]], ['float', 1]]);
  const old = HyperFile.fromPlain([...plain, ['hologram', 1], true]);
  const seen = [];
  for (const { id, level } of old.readChunks()) if (id === 1) seen.push(level, old.readInt32());
  expect(seen).toEqual([2, 5]);
  expect(() => old.readBool()).toThrow(failure(FILEERROR.UNKNOWN_VALUE, 'unknown'));
  old.skipValue();
  expect(old.readValueHeader()).toBe(HYPERFILEVALUE.BOOLEAN);
});

test('a container is read over or into another', () => {
  const [hf, stored, target] = [new HyperFile(), new BaseContainer(), new BaseContainer()];
  stored.setInt32(1, 1);
  target.setInt32(2, 2);
  hf.writeContainer(stored);
  hf.writeContainer(stored);
  expect([hf.readContainer(target, false).getCount(), hf.readContainer(target).getCount()]).toEqual(
    [2, 1],
  );
});

test('misuse is named, and a failed read stays in place', () => {
  const hf = new HyperFile();
  expect(() => hf.writeChunkEnd()).toThrow(failure(FILEERROR.CHUNK_NUMBER, 'no open chunk'));
  hf.writeString('a');
  expect(() => hf.readChunkStart()).toThrow(failure(FILEERROR.VALUE_NO_CHUNK, 'found string'));
  expect(() => hf.readInt32()).toThrow('Expected int32 as value 1, but found string');
  expect([hf.getError(), hf.readString()]).toEqual([FILEERROR.WRONG_VALUE, 'a']);
  hf.writeChunkStart(1, 0);
  expect(() => hf.toPlain()).toThrow('never ended');
  expect(() => HyperFile.fromPlain([['stop']])).toThrow('do not match');
  expect(() => HyperFile.fromPlain([]).writeBool(true)).toThrow('not open to write');
  hf.free();
  expect(() => hf.readString()).toThrow(expect.objectContaining({ code: 'freed' }));
});

test('appending keeps what is there, and a failure leaves the file as it was', async () => {
  const file = newPath();
  for (const value of [1, 2]) await save(file, (hf) => hf.writeInt32(value), FILEOPEN.APPEND);
  await expect(save(file, (hf) => [hf.writeInt32(3), hf.writeUChar(256)])).rejects.toThrow(
    '0 to 255',
  );
  await expect(save(file, (hf) => expect(() => hf.writeString(4)).toThrow())).rejects.toThrow(
    'not whole',
  );
  using hf = await HyperFile.open(IDENT, file, FILEOPEN.READWRITE);
  expect([hf.readInt32(), hf.readInt32(), hf.readValueHeader()]).toEqual([
    1,
    2,
    HYPERFILEVALUE.NONE,
  ]);
});

test('a missing, foreign, cut or damaged file is a clear error', async () => {
  const file = newPath();
  const open = (ident = IDENT, mode = FILEOPEN.READ) => HyperFile.open(ident, file, mode);
  await expect(open()).rejects.toEqual(failure(FILEERROR.OPEN, 'no such file'));
  await expect(save(path.join(file, 'inner'), () => {})).rejects.toEqual(
    failure(FILEERROR.CLOSE, 'no folder'),
  );
  expect(existsSync(file)).toBe(false);
  await save(file, (hf) => hf.writeString('kept'));
  await expect(open(78, FILEOPEN.APPEND)).rejects.toEqual(
    failure(FILEERROR.INVALID, 'ident is 77, not 78'),
  );
  const whole = readFileSync(file);
  for (let at = 1; at < whole.length; at++) {
    writeFileSync(file, whole.subarray(0, at));
    await expect(open()).rejects.toEqual(failure(FILEERROR.FILEEND, 'cut short'));
    writeFileSync(file, whole.with(at, whole[at] ^ 1));
    await expect(open()).rejects.toThrow(/damaged|not a HyperFile|version|cut short/);
  }
});

test('a link from another run of the program points at nothing', async () => {
  const file = newPath();
  await save(file, (hf) => hf.writeLink({ marker: 4 }));
  vi.resetModules();
  const later = await import('./HyperFile');
  expect((await later.HyperFile.open(IDENT, file, FILEOPEN.READ)).readLink().marker).toBe(0);
});
