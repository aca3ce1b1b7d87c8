import * as three from 'three';

const SIZE = 64;
const LEVELS = 4;

/** Round soft lights: key, fill, top and rim. The greater the sharpness, the smaller the light. */
const SOFTBOXES = [
  { direction: new three.Vector3(-0.45, 0.7, 0.75).normalize(), power: 2.3, sharpness: 28 },
  { direction: new three.Vector3(0.95, 0.25, 0.25).normalize(), power: 0.9, sharpness: 14 },
  { direction: new three.Vector3(0.1, 1, -0.1).normalize(), power: 0.6, sharpness: 12 },
  { direction: new three.Vector3(-0.35, 0.4, -0.9).normalize(), power: 1.3, sharpness: 22 },
];

/** The direction through a point of each face, in the order and orientation of a cube map. */
const FACES: readonly ((u: number, v: number) => [number, number, number])[] = [
  (u, v) => [1, -v, -u],
  (u, v) => [-1, -v, u],
  (u, v) => [u, 1, v],
  (u, v) => [u, -1, -v],
  (u, v) => [u, -v, 1],
  (u, v) => [-u, -v, -1],
];

/** Each light is a spherical Gaussian, which a rough surface blurs into a wider one of the same power. */
function radiance(direction: three.Vector3, roughness: number): number {
  const blur = 0.5 / Math.max(roughness, 0.05) ** 4 + 1.6;
  let sum = 0.36 + 0.16 * Math.tanh(direction.y * Math.min(Math.sqrt(blur) - 0.5, 8));
  for (const light of SOFTBOXES) {
    const sharpness = (light.sharpness * blur) / (light.sharpness + blur);
    const falloff = Math.exp(sharpness * (direction.dot(light.direction) - 1));
    sum += (light.power * sharpness * falloff) / (2 * Math.PI);
  }
  return sum;
}

function drawFace(face: (typeof FACES)[number], level: number): three.CompressedTextureMipmap {
  const size = SIZE >> level;
  // The roughness for which three reads this level.
  const roughness = 1 - Math.sqrt(1 - level / (LEVELS - 1));
  const data = new Uint16Array(size * size * 4);
  const direction = new three.Vector3();
  const centre = (index: number): number => (2 * index + 1) / size - 1;
  for (let texel = 0; texel < size * size; texel++) {
    const [x, y, z] = face(centre(texel % size), centre(Math.floor(texel / size)));
    // three mirrors X when it reads a cube map that it did not render.
    const value = radiance(direction.set(-x, y, z).normalize(), roughness);
    data.fill(three.DataUtils.toHalfFloat(value), texel * 4, texel * 4 + 4);
  }
  return { data, width: size, height: size };
}

/**
 * A neutral studio, already blurred for each roughness. It is worked out here because three's own
 * blurring is slow without a GPU, and its result would not outlive a lost context.
 */
export function createStudioEnvironment(): three.Texture {
  const faces = FACES.map((face) => ({
    width: SIZE,
    height: SIZE,
    mipmaps: Array.from({ length: LEVELS }, (_, level) => drawFace(face, level)),
  }));
  // The one kind of cube texture that takes all its levels as plain arrays.
  const texture = new three.CompressedCubeTexture(
    faces,
    three.RGBAFormat as unknown as three.CompressedPixelFormat,
    three.HalfFloatType,
  );
  return Object.assign(texture, {
    isPMREMTexture: true,
    minFilter: three.LinearMipmapLinearFilter,
    needsUpdate: true,
  });
}
