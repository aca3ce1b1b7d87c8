import { dataUri, SQUARE } from './fixtures';

const TYPES: Readonly<Record<number, string>> = { 3: 'VEC3', 4: 'VEC4', 16: 'MAT4' };
const everyVertex = (...values: number[]): number[] => [values, values, values, values].flat();
const unbind = (y: number): number[] => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -y, 0, 1];

/**
 * A square in the XY plane under "Rig", with the targets "Wide" and "Deep". Its lower edge follows "Hip" and its
 * upper edge mostly "Knee", which is turned. With `hasEight` a second set of weights gives each vertex half to "Foot".
 */
export function riggedGltf(hasEight = false): object {
  const share = hasEight ? 0.5 : 1;
  const weights = [1, 0, 0, 0, 1, 0, 0, 0, 0.25, 0.75, 0, 0, 0, 1, 0, 0];
  const arrays: [size: number, values: Float32Array | Uint8Array][] = [
    [3, SQUARE],
    [3, Float32Array.from(everyVertex(0, 0, 1))],
    [4, Float32Array.from(everyVertex(1, 0, 0, -1))],
    [4, Uint8Array.from(everyVertex(0, 1, 0, 0))],
    [4, Float32Array.from(weights, (weight) => weight * share)],
    [4, Uint8Array.from(everyVertex(0, 0, 0, 2))],
    [4, Float32Array.from(everyVertex(0, 0, 0, 0.5))],
    [3, SQUARE.map((value, at) => (at % 3 === 0 ? value : 0))],
    [3, Float32Array.from(everyVertex(0, 0, 2))],
    [3, Float32Array.from(everyVertex(0, 1, 0))],
    [16, Float32Array.from([0, 1, 2].flatMap(unbind))],
  ];
  const attributes = { POSITION: 0, NORMAL: 1, TANGENT: 2, JOINTS_0: 3, WEIGHTS_0: 4 };
  return {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [
      { name: 'Rig', children: [1, 2], translation: [0, 0, 3] },
      { name: 'Leg', mesh: 0, skin: 0, translation: [7, 0, 0], scale: [1, 2, 3] },
      { name: 'Hip', children: [3] },
      { name: 'Knee', children: [4], translation: [0, 1, 0], rotation: [0, 0.6, 0, 0.8] },
      { name: 'Foot', translation: [4, 1, 0] },
    ],
    skins: [{ name: 'Bones', joints: [2, 3, 4], inverseBindMatrices: 10 }],
    meshes: [
      {
        name: 'Leg Mesh',
        extras: { targetNames: ['Wide', 'Deep'] },
        weights: [0.5, 0],
        primitives: [
          {
            mode: 5,
            attributes: { ...attributes, ...(hasEight && { JOINTS_1: 5, WEIGHTS_1: 6 }) },
            targets: [{ POSITION: 7 }, { POSITION: 8, NORMAL: 9, TANGENT: 9 }],
          },
        ],
      },
    ],
    accessors: arrays.map(([size, values], bufferView) => ({
      bufferView,
      componentType: values instanceof Uint8Array ? 5121 : 5126,
      count: values.length / size,
      type: TYPES[size],
    })),
    bufferViews: arrays.map(([, { byteLength }], buffer) => ({ buffer, byteLength })),
    buffers: arrays.map(([, values]) => ({ uri: dataUri(values), byteLength: values.byteLength })),
  };
}
