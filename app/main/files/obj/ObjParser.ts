import { srgbToLinear } from '../../../shared/data/color';
import type { PrimitiveMode } from '../../../shared/scene/primitives';
import type { TextLines } from '../models/TextLines';
import { type Corner, ObjMesh, type VertexLists } from './ObjMesh';
import { type Statement, unquote } from './statements';

const MODES = new Map<string, PrimitiveMode>([
  ['f', 'triangles'],
  ['fo', 'triangles'],
  ['l', 'lines'],
  ['p', 'points'],
]);

export interface ObjObject {
  readonly name: string;
  readonly groups: Map<string, ObjMesh>;
}

/** Gathers the statements of an OBJ file into objects and their groups. */
export class ObjParser {
  readonly lists: VertexLists = { positions: [], uvs: [], normals: [], colors: [] };
  readonly objects: ObjObject[] = [];
  readonly libraries = new Set<string>();
  readonly unknownKeywords = new Set<string>();
  private object: ObjObject = { name: '', groups: new Map() };
  private group = '';
  private material: string | null = null;
  private smoothing = 0;

  constructor(
    private readonly lines: TextLines,
    private readonly warnings: Set<string>,
  ) {}

  read({ keyword, text, words }: Statement): void {
    const { lines, lists } = this;
    const mode = MODES.get(keyword);
    if (keyword === 'v') this.readVertex(words);
    else if (mode) this.readShape(mode, words);
    else if (keyword === 'vt')
      lists.uvs.push(lines.toNumber(words[0]), lines.toNumber(words[1] ?? '0'));
    else if (keyword === 'vn')
      for (let at = 0; at < 3; at++) lists.normals.push(lines.toNumber(words[at]));
    else if (keyword === 'mrgb') this.readPolypaint(text);
    else if (keyword === 'g') this.group = unquote(text);
    else if (keyword === 's') this.smoothing = words[0] === 'on' ? 1 : Number(words[0]) || 0;
    else if (keyword === 'mtllib') this.libraries.add(text);
    // Blender writes "(null)" for no material.
    else if (keyword === 'usemtl') this.material = text === '(null)' ? null : unquote(text);
    else if (keyword === 'o') {
      this.object = { name: unquote(text), groups: new Map() };
      this.group = '';
    } else this.unknownKeywords.add(keyword.slice(0, 20));
  }

  /** Adds a vertex as a point. Scans are often vertices alone. */
  addPoint(vertex: number): void {
    const { positions, normals } = this.lists;
    const normal = normals.length === positions.length ? vertex : -1;
    this.mesh().add('points', [[vertex, -1, normal]], this.material, 0);
  }

  private readVertex(words: readonly string[]): void {
    const { positions, colors } = this.lists;
    if (words.length >= 6) {
      while (colors.length < (positions.length / 3) * 4) colors.push(1);
      const rgb = words.slice(3, 6).map((word) => this.lines.toNumber(word));
      const white = Math.max(...rgb) >= 2 ? 255 : 1;
      colors.push(...rgb.map((value) => srgbToLinear(Math.min(Math.max(value / white, 0), 1))), 1);
    }
    for (let at = 0; at < 3; at++) positions.push(this.lines.toNumber(words[at]));
  }

  /** Eight hexadecimal digits a vertex: a mask, then red, green and blue. */
  private readPolypaint(text: string): void {
    for (const [at, byte] of Buffer.from(text, 'hex').entries()) {
      if (at % 4 > 0) this.lists.colors.push(srgbToLinear(byte / 255));
      if (at % 4 === 3) this.lists.colors.push(1);
    }
  }

  private readShape(mode: PrimitiveMode, words: readonly string[]): void {
    const { positions, uvs, normals } = this.lists;
    const corners = words.map((word): Corner => {
      // `split` takes longer than all the rest of a face.
      const first = word.indexOf('/');
      const second = word.indexOf('/', first + 1);
      const position = first < 0 ? word : word.slice(0, first);
      const uv = first < 0 ? '' : word.slice(first + 1, second < 0 ? undefined : second);
      const third = second < 0 ? -1 : word.indexOf('/', second + 1);
      const normal = second < 0 ? '' : word.slice(second + 1, third < 0 ? undefined : third);
      const vertex = this.indexOf(position, positions.length / 3);
      if (vertex < 0)
        throw this.lines.fault(
          `names vertex ${position.slice(0, 20)}, but ${positions.length / 3} come before it`,
        );
      return [
        vertex,
        this.optionalIndex(uv, uvs.length / 2),
        this.optionalIndex(normal, normals.length / 3),
      ];
    });
    this.mesh().add(mode, corners, this.material, this.smoothing);
  }

  private optionalIndex(word: string, count: number): number {
    if (!word || word === '0') return -1;
    const index = this.indexOf(word, count);
    if (index < 0) this.warnings.add('Some faces name normals or UVs that the file does not have.');
    return index;
  }

  /** A negative number counts back from the end. Negative if there is no such item. */
  private indexOf(word: string, count: number): number {
    const number = this.lines.toNumber(word);
    const index = number < 0 ? count + number : number - 1;
    return Number.isInteger(index) && index < count ? index : -1;
  }

  private mesh(): ObjMesh {
    const { groups } = this.object;
    let mesh = groups.get(this.group);
    if (!mesh) {
      if (groups.size === 0) this.objects.push(this.object);
      groups.set(this.group, (mesh = new ObjMesh(this.lists, this.warnings)));
    }
    return mesh;
  }
}
