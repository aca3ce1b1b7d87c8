import type { AttributeName } from '../../../shared/scene/primitives';

export const SEMANTICS: Readonly<Record<AttributeName, string>> = {
  positions: 'POSITION',
  normals: 'NORMAL',
  tangents: 'TANGENT',
  colors: 'COLOR_0',
  uv0: 'TEXCOORD_0',
  uv1: 'TEXCOORD_1',
  uv2: 'TEXCOORD_2',
  uv3: 'TEXCOORD_3',
};

export const UV_SETS = ['uv0', 'uv1', 'uv2', 'uv3'] as const;

export const MODE_CODES = {
  points: 0,
  lines: 1,
  lineLoop: 2,
  lineStrip: 3,
  triangles: 4,
  triangleStrip: 5,
  triangleFan: 6,
} as const;

/** In the order of TextureWrap. */
export const WRAP_CODES = [10497, 33071, 33648] as const;
export const NEAREST_CODE = 9728;
export const LINEAR_CODE = 9729;
/** In the order of TextureMinFilter. */
export const MIN_FILTER_CODES = [null, NEAREST_CODE, LINEAR_CODE, 9984, 9985, 9986, 9987] as const;
