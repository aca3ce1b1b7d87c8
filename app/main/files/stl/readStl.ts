import { srgbToLinear } from '../../../shared/data/color';
import { Filename } from '../../../shared/data/Filename';
import { Geometry } from '../../../shared/scene/Geometry';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { FileSource } from '../FileSource';
import { damaged } from '../models/damaged';
import { createMesh } from '../models/createMesh';
import { PartBuilder } from '../models/PartBuilder';
import { startOfText, TextLines } from '../models/TextLines';
import { Pacer } from '../pacing/Pacer';
import type { LoadedScene, ReadOptions } from '../sceneFormats';
import { FACET_BYTES, hasBinaryLength, HEADER_BYTES } from './layout';

const COLOR_FLAG = 0x8000;

interface Solid {
  readonly name: string;
  readonly part: PartBuilder;
}

/** The stored normals are often wrong or zero; the order of corners tells which way a facet faces. */
export async function readStl(
  bytes: Uint8Array,
  source: FileSource,
  options?: ReadOptions,
): Promise<LoadedScene> {
  const warnings = new Set<string>();
  // Many binary files start with "solid" too, but none is free of zeros.
  const isText =
    !hasBinaryLength(bytes) && /^[^\0]*\b(solid|facet)[^\0]*\0*$/i.test(startOfText(bytes));
  const solids = await (isText ? readText : readBinary)(bytes, new Pacer(options), warnings);
  const doc = new BaseDocument();
  for (const { name, part } of solids) {
    const geometry = Geometry.fromPrimitives(part.isEmpty ? [] : [part.finish()]);
    createMesh(name || new Filename(source.name).getStem(), geometry).insertUnderLast(doc.objects);
  }
  if (solids.every(({ part }) => part.isEmpty)) warnings.add('The file has no triangles.');
  return { doc, warnings: [...warnings] };
}

async function readText(bytes: Uint8Array, pacer: Pacer, warnings: Set<string>): Promise<Solid[]> {
  const lines = new TextLines(bytes);
  const solids: Solid[] = [];
  const begin = (name: string): PartBuilder => {
    const part = new PartBuilder('triangles', [], warnings);
    solids.push({ name, part });
    return part;
  };
  let part: PartBuilder | null = null;
  let corners: number[] | null = null;
  for (let line; (line = lines.next()) !== null;) {
    const words = line.split(/\s+/);
    for (let at = 0; at < words.length; at++) {
      const word = words[at]?.toLowerCase();
      if (word === 'vertex') {
        part ??= begin('');
        for (let axis = 0; axis < 3; axis++) part.put(lines.toNumber(words[++at]));
        (corners ??= []).push(part.endCorner());
      } else if (word === 'facet' || word === 'endfacet' || word === 'endloop') {
        if (corners?.length) part?.addShape(corners);
        corners = word === 'facet' ? [] : null;
      } else if (at === 0 && word === 'solid') {
        const [name = ''] = line.slice(word.length).split(/\sfacet\s+normal\s/i, 1);
        part = begin(name.trim());
        at += name.match(/\S+/g)?.length ?? 0;
      } else if (word === 'endsolid' || (word === 'end' && /^solid$/i.test(words[at + 1] ?? ''))) {
        part = null;
        break;
      }
    }
    if (pacer.isDue()) await pacer.rest(lines.shareDone);
  }
  if (corners) throw damaged('it is cut short in the middle of a facet');
  if (part) warnings.add('The file has no "endsolid" line, so it may be cut short.');
  return solids;
}

async function readBinary(
  bytes: Uint8Array,
  pacer: Pacer,
  warnings: Set<string>,
): Promise<Solid[]> {
  if (bytes.length < HEADER_BYTES) throw damaged('it is too short to be an STL file');
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const room = (file.length - HEADER_BYTES) / FACET_BYTES;
  // Programs that write as they go leave the count at 0.
  const count = file.readUInt32LE(HEADER_BYTES - 4) || (Number.isInteger(room) ? room : 0);
  if (count > room)
    throw damaged(
      `it is cut short, or no STL file: it announces ${count} triangles and has room for ${Math.floor(room)}`,
    );
  if (room - count >= 1) warnings.add(`Data after the ${count} announced triangles was left out.`);
  const colorOf = facetColors(file, count);
  const part = new PartBuilder('triangles', colorOf ? ['colors'] : [], warnings);
  for (let facet = 0; facet < count; facet++) {
    const start = HEADER_BYTES + facet * FACET_BYTES;
    const color = colorOf?.(facet);
    part.addShape(
      [12, 24, 36].map((corner) => {
        for (let axis = 0; axis < 3; axis++) part.put(file.readFloatLE(start + corner + axis * 4));
        if (color) part.putItem(color, 0, 4);
        return part.endCorner();
      }),
    );
    if (pacer.isDue()) await pacer.rest(facet / count);
  }
  return [{ name: '', part }];
}

/**
 * Five bits a channel in each facet's last two bytes. With "COLOR=" in the header, red is lowest and the
 * flag asks for the header's colour; without, blue is lowest and the flag says that there is a colour.
 */
function facetColors(file: Buffer, count: number): ((facet: number) => number[]) | null {
  const bitsOf = (facet: number): number =>
    file.readUInt16LE(HEADER_BYTES + (facet + 1) * FACET_BYTES - 2);
  const channels = (bits: number, shifts: number[]): number[] => [
    ...shifts.map((shift) => srgbToLinear(((bits >> shift) & 31) / 31)),
    1,
  ];
  const mark = file.subarray(0, HEADER_BYTES - 8).indexOf('COLOR=');
  if (mark >= 0) {
    const overall = [...[6, 7, 8].map((at) => srgbToLinear(file.readUInt8(mark + at) / 255)), 1];
    let isUnused = true;
    for (let facet = 0; facet < count && isUnused; facet++) isUnused = bitsOf(facet) === 0;
    return (facet) =>
      isUnused || bitsOf(facet) & COLOR_FLAG ? overall : channels(bitsOf(facet), [0, 5, 10]);
  }
  for (let first = 0; first < count; first++)
    if (bitsOf(first) & COLOR_FLAG)
      return (facet) =>
        bitsOf(facet) & COLOR_FLAG ? channels(bitsOf(facet), [10, 5, 0]) : [1, 1, 1, 1];
  return null;
}
