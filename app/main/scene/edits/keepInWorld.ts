import type { Matrix } from '../../../shared/data/Matrix';
import { composeMatrix, decomposeMatrix, type Transform } from '../../../shared/data/transform';
import type { Vector } from '../../../shared/data/Vector';
import { isDriver } from '../../animation/drivers/drivers';
import { keyOf } from '../../animation/influences';
import { getTakes } from '../../animation/takes/takes';
import { getKeys, isTrack, setKeys } from '../../animation/keys/tracks';
import { withTake } from '../../animation/takes/withTake';
import type { BaseList2D } from '../nodes/BaseList2D';
import { BaseObject } from '../nodes/BaseObject';
import { Onull } from '../types/nodeIds';
import { type Space, spaceIn, spacesOf, takesMoving, transformInfluences } from './spaces';

type Take = BaseList2D | null;

/** An object's old space and its new one, in one take. */
interface Change {
  readonly from: Matrix;
  readonly to: Matrix;
}

const AXES = ['x', 'y', 'z'] as const;

/** Puts objects that have just left the `spaces` back where they were in the world, in Main and in every take. */
export function keepInWorld(nodes: readonly BaseList2D[], spaces: readonly Space[]): void {
  const doc = nodes[0]?.document;
  const newSpaces = spacesOf(nodes);
  const moving = doc ? takesMoving(doc, nodes) : [];
  const differs = (take: BaseList2D): boolean =>
    moving.includes(take) || spaces.some((space) => space.has(take.getName()));
  const takes: Take[] = [null, ...(doc ? getTakes(doc).filter(differs) : [])];
  const moved = nodes.flatMap((node, index) => {
    const [old, fresh] = [spaces[index], newSpaces[index]];
    if (!(node instanceof BaseObject) || !old || !fresh) return [];
    const changes = takes.map((take) => ({ from: spaceIn(old, take), to: spaceIn(fresh, take) }));
    if (changes.every(({ from, to }) => to.equals(from))) return [];
    return [{ object: carryAnimation(node, changes), changes }];
  });
  if (moved.length === 0) return;

  const isKeyed = moved.some(({ object }) => transformInfluences(object).some(isTrack));
  const inTake = <Result>(take: Take, work: () => Result): Result =>
    doc ? withTake(doc, take, isKeyed ? () => doc.evaluation.atRest(work) : work) : work();
  // All are read first, since a take inherits what is written above it.
  const locals = takes.map((take) =>
    inTake(take, () => moved.map(({ object }) => object.getTransform())),
  );
  takes.forEach((take, at) =>
    inTake(take, () =>
      moved.forEach(({ object, changes }, index) => {
        const [local, change] = [locals[at]?.[index], changes[at]];
        const kept = local && change && keptTransform(local, change);
        if (kept) object.setTransform(changes.some(turns) ? kept : { position: kept.position });
      }),
    ),
  );
}

function turns({ from, to }: Change): boolean {
  return !(to.v1.equals(from.v1) && to.v2.equals(from.v2) && to.v3.equals(from.v3));
}

/** Changes no more than it must, so that a rotation of 720° or a mirror in Y stays as it was typed. */
function keptTransform(transform: Transform, change: Change): Transform {
  const { from, to } = change;
  const local = to.equals(from) ? null : to.getInverse()?.mul(from.mul(composeMatrix(transform)));
  if (!local) return transform;
  return turns(change) ? decomposeMatrix(local) : { ...transform, position: local.off };
}

/**
 * Shifts the object's position keys if that is all it takes. Curves cannot be turned exactly, nor formulas rewritten, so
 * otherwise the object goes under a null that stands for its old space. Returns whichever of the two is to be placed.
 */
function carryAnimation(object: BaseObject, changes: readonly Change[]): BaseObject {
  const animation = transformInfluences(object).filter((each) => isTrack(each) || isDriver(each));
  if (animation.length === 0) return object;
  const ofPosition = animation.filter((each) => keyOf(each).startsWith('position'));
  const [shift, ...others] = changes.map(({ from, to }) =>
    to.getInverse()?.transformPoint(from.off),
  );
  const canShift =
    ofPosition.every((each) => isTrack(each) && keyOf(each) !== 'position') &&
    (ofPosition.length === 0 || others.every((other) => shift && other?.equals(shift)));
  if (shift && canShift && !changes.some(turns)) {
    for (const track of ofPosition) shiftKeys(track, shift);
    return object;
  }
  const offset = BaseObject.alloc(Onull);
  offset.setName(`${object.getName()} Offset`);
  offset.insertBefore(object);
  object.remove();
  object.insertUnder(offset);
  return offset;
}

function shiftKeys(track: BaseList2D, shift: Vector): void {
  const axis = AXES.find((each) => keyOf(track) === `position.${each}`);
  if (!axis) return;
  setKeys(
    track,
    getKeys(track).map((key) =>
      typeof key.value === 'number' ? { ...key, value: key.value + shift[axis] } : key,
    ),
  );
}
