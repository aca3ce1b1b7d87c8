import type { Influences } from '../../../builtins/skinBinding';

/** One JOINTS_n attribute with its WEIGHTS_n. */
export interface InfluenceSet {
  readonly joints: Uint16Array;
  readonly weights: Float32Array;
}

/** As glTF demands them: in fours, no joint twice in a vertex, and weights that add up to 1 to the last bit. */
export function writeInfluences(
  { joints, weights }: Influences,
  vertexCount: number,
  standIns: readonly number[],
): InfluenceSet[] {
  const perVertex = weights.length / vertexCount;
  const sets = Array.from({ length: perVertex / 4 }, () => ({
    joints: new Uint16Array(vertexCount * 4),
    weights: new Float32Array(vertexCount * 4),
  }));
  const shares = new Map<number, number>();
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    shares.clear();
    let sum = 0;
    for (let at = vertex * perVertex; at < (vertex + 1) * perVertex; at++) {
      const [joint, weight] = [standIns[joints[at] ?? 0] ?? 0, weights[at] ?? 0];
      if (!(weight > 0)) continue;
      shares.set(joint, (shares.get(joint) ?? 0) + weight);
      sum += weight;
    }
    if (sum === 0) shares.set(0, (sum = 1));
    let place = 0;
    for (const [joint, share] of shares) {
      const set = sets[place >> 2];
      const at = vertex * 4 + (place++ % 4);
      if (!set) break;
      set.joints[at] = joint;
      set.weights[at] = share / sum;
    }
  }
  return sets;
}
