import { Matrix } from '../../../shared/data/Matrix';
import { composeMatrix } from '../../../shared/data/transform';
import type { BaseObject } from '../nodes/BaseObject';
import { nextInTree } from '../nodes/walk';
import { aimedTransform, aimOf, takeFollowers } from './aiming';
import { currentReader, noteRead, readFor, staleReaders } from './dependencies';

export function worldMatrixOf(object: BaseObject): Matrix {
  object.document?.evaluation.settle();
  if (currentReader()) noteRead((object.place ??= { readers: null }));
  return object.worldMatrix ?? readFor(null, () => compute(object));
}

/** Those of the object, its descendants and all that is aimed at any of them. */
export function staleWorldMatrices(moved: BaseObject): void {
  const roots = [moved];
  for (const root of roots) {
    for (let object: BaseObject | null = root; object;) {
      for (const follower of takeFollowers(object) ?? []) {
        roots.push(follower);
        follower.document?.moved.emit(follower);
      }
      object = nextInTree(object, root, forget(object));
    }
  }
}

function compute(wanted: BaseObject): Matrix {
  // Most objects have no tag that could aim them, and are asked after their parent.
  const upMatrix = wanted.parent?.isHead() ? Matrix.IDENTITY : wanted.getUp()?.worldMatrix;
  if (upMatrix && !wanted.getFirstTag()) return (wanted.worldMatrix = upMatrix.mul(wanted.getMl()));
  const stale = [wanted];
  let matrix = Matrix.IDENTITY;
  for (let object = stale.pop(); object; object = stale.pop()) {
    const aim = aimOf(object);
    const needed = [object.getUp(), aim?.target.getUp()].find((up) => up && !up.worldMatrix);
    if (needed) {
      stale.push(object, needed);
      continue;
    }
    const local = aim ? aimedTransform(object, aim) : object.getTransform();
    object.worldMatrix = matrix = object.getUpMg().mul(composeMatrix(local));
  }
  return matrix;
}

/** Tells whether it was fresh. */
function forget(object: BaseObject): boolean {
  const wasFresh = object.worldMatrix !== null;
  object.worldMatrix = null;
  if (object.place) staleReaders(object.place);
  return wasFresh;
}
