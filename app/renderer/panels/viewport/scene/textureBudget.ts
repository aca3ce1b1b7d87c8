/** How large images may be on the GPU. */
export interface TextureBudget {
  readonly bytes: number;
  /** An image that is at least this large never gets less, whatever that costs. */
  readonly leastSide: number;
  readonly mostSide: number;
}

const MEGABYTE = 2 ** 20;

export const VIEWPORT_BUDGET: TextureBudget = {
  bytes: 512 * MEGABYTE,
  leastSide: 2048,
  mostSide: 4096,
};

export function renderBudget(gpuLimit: number): TextureBudget {
  return { bytes: 1280 * MEGABYTE, leastSide: 2048, mostSide: gpuLimit };
}

/** With its mipmaps. */
export function textureBytes(width: number, height: number): number {
  return (width * height * 4 * 4) / 3;
}

/** The side that each of `count` more images may have. Their own sizes are not known yet, so they count as square. */
export function textureSide(budget: TextureBudget, heldBytes: number, count: number): number {
  let side = budget.mostSide;
  while (side > budget.leastSide && heldBytes + count * textureBytes(side, side) > budget.bytes)
    side /= 2;
  return side;
}
