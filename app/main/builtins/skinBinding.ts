import { expected, isPlainRecord, type Plain, registerDataType } from '../sdk';
import { floatsFromPlain, floatsToPlain, listFromPlain } from './floatBytes';

/** How the vertices of one primitive follow joints. Each vertex has the same number of both. */
export interface Influences {
  /** Indices into the skin's joints. */
  readonly joints: Float32Array;
  /** Those of a vertex add up to 1. */
  readonly weights: Float32Array;
}

export interface SkinBinding {
  /** For each joint, the index of the nearest joint above it when it was bound, or -1. */
  readonly parents: readonly number[];
  /** For each joint, the twelve elements of a Matrix. */
  readonly inverseBinds: Float32Array;
  /** One for each primitive; null where it is not skinned. */
  readonly parts: readonly (Influences | null)[];
}

export const skinBindingType = registerDataType<SkinBinding>({
  id: 1900061,
  name: 'org.plinth.skinbinding',
  mayLink: false,
  getDefault: () => ({ parents: [], inverseBinds: new Float32Array(), parts: [] }),
  copy: (binding) => binding,
  toText: ({ parents }) => `Joints: ${parents.length}`,
  write: ({ parents, inverseBinds, parts }) => ({
    parents,
    inverseBinds: floatsToPlain(inverseBinds),
    parts: parts.map((part) => part && [floatsToPlain(part.joints), floatsToPlain(part.weights)]),
  }),
  read: (plain) => {
    if (!isPlainRecord(plain)) expected('a skin');
    const parents = listFromPlain(plain.parents).map((parent) =>
      typeof parent === 'number' ? parent : expected('the index of a joint'),
    );
    const inverseBinds = floatsFromPlain(plain.inverseBinds);
    if (inverseBinds.length !== parents.length * 12) expected('a matrix for each joint');
    return { parents, inverseBinds, parts: listFromPlain(plain.parts).map(readInfluences) };
  },
});

function readInfluences(plain: Plain): Influences | null {
  if (plain === null) return null;
  const [joints, weights] = listFromPlain(plain).map(floatsFromPlain);
  return joints && joints.length === weights?.length
    ? { joints, weights }
    : expected('a weight for each joint');
}
