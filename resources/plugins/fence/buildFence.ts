import { geometryFromPatches, type Patch, sharedGeometry, Vector } from 'plinth';

export interface FenceShape {
  readonly length: number;
  readonly height: number;
  /** Null for a fence of posts and rails alone. */
  readonly picketWidth: number | null;
  readonly unevenness: number;
  readonly seed: number;
  /** Fractions of the height. */
  readonly railLevels: readonly number[];
}

type Point = readonly [x: number, y: number];

const POST = 0.09;
const BOARD = 0.02;
const RAIL = 0.08;
const LONGEST_SPAN = 1.6;

export const buildFence = sharedGeometry((fence: FenceShape) => {
  const { length, height, picketWidth, unevenness, seed, railLevels } = fence;
  const spread = (gaps: number): number[] =>
    Array.from({ length: gaps + 1 }, (_, index) => length * (index / gaps - 0.5));

  const posts = spread(Math.ceil(length / LONGEST_SPAN)).flatMap((x) =>
    extrude(rectangle(x, POST, 0, height * 0.9), -BOARD - POST, -BOARD),
  );
  const rails = railLevels.flatMap((level) =>
    extrude(rectangle(0, length, height * level - RAIL / 2, height * level + RAIL / 2), -BOARD, 0),
  );
  const pickets =
    picketWidth === null
      ? []
      : spread(Math.max(Math.floor(length / (picketWidth * 1.5)), 1)).flatMap((x, index) => {
          const tip = height * (1 - 0.3 * unevenness * noise(seed, index));
          const outline = rectangle(x, picketWidth, 0, Math.max(tip - picketWidth * 0.6, tip / 2));
          return extrude(outline.toSpliced(3, 0, [x, tip]), 0, BOARD);
        });
  return geometryFromPatches([...posts, ...rails, ...pickets]);
});

/** From 0 to 1, and always the same for the same arguments. */
function noise(seed: number, index: number): number {
  return Math.abs(Math.sin(seed * 91.7 + index * 17.3 + 1) * 10_000) % 1;
}

function rectangle(x: number, width: number, bottom: number, top: number): Point[] {
  const [left, right] = [x - width / 2, x + width / 2];
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** A convex, anticlockwise outline, given depth between two values of Z. */
function extrude(outline: readonly Point[], back: number, front: number): Patch[] {
  const corner = (index: number, z: number): Vector => {
    const [x, y] = outline[index % outline.length] ?? [0, 0];
    return new Vector(x, y, z);
  };
  const cap = (z: number, facing: 1 | -1): Patch => ({
    columns: outline.length - 2,
    rows: 1,
    pointAt: (u, v) => {
      const along = Math.round((facing > 0 ? u : 1 - u) * (outline.length - 2));
      return { position: corner(v === 0 ? 0 : along + 1, z), normal: new Vector(0, 0, facing) };
    },
  });
  const sides = outline.map((_, index): Patch => {
    const edge = corner(index + 1, 0).sub(corner(index, 0));
    const normal = new Vector(edge.y, -edge.x, 0).getNormalized();
    return {
      columns: 1,
      rows: 1,
      pointAt: (u, v) => ({ position: corner(index + u, v === 0 ? front : back), normal }),
    };
  });
  return [cap(front, 1), cap(back, -1), ...sides];
}
