import { Matrix } from '../../../shared/data/Matrix';
import { decomposeMatrix, type Transform } from '../../../shared/data/transform';
import { Vector } from '../../../shared/data/Vector';
import type { BaseObject } from '../nodes/BaseObject';
import type { Aim } from '../types/NodeData';
import { askPlugin } from '../types/pluginCalls';

/** Below this sine, the line of sight and the up direction give no third axis. */
const PARALLEL = 1e-9;
/** Straight down, the picture's top is then -Z, as in a top view. */
const SPARE_UPS = [new Vector(0, 0, -1), new Vector(0, 1, 0)];

/** The objects whose world matrix was worked out from where this one is. */
const followers = new WeakMap<BaseObject, Set<BaseObject>>();
const following = new WeakSet<BaseObject>();

/** They sign up again when their matrix is next worked out. */
export function takeFollowers(object: BaseObject): ReadonlySet<BaseObject> | undefined {
  const taken = followers.get(object);
  if (taken) followers.delete(object);
  return taken;
}

/** Whether a change to the object's tags may have turned it. */
export function mayBeAimed(object: BaseObject): boolean {
  return following.has(object) || object.getTags().some((tag) => tag.nodeData.getAim !== undefined);
}

function follow(object: BaseObject, leader: BaseObject): void {
  following.add(object);
  followers.set(leader, (followers.get(leader) ?? new Set<BaseObject>()).add(object));
}

/** What the object's last aiming tag asks for. */
function wantedAim(object: BaseObject): Aim | null {
  let aim: Aim | null = null;
  for (const tag of object.getTags())
    if (tag.nodeData.getAim)
      aim = askPlugin(tag, 'getAim', () => tag.nodeData.getAim?.(tag)) ?? aim;
  return aim;
}

/** The aim that takes effect. There is none where turning the object would move its own target. */
export function aimOf(object: BaseObject): Aim | null {
  const aim = wantedAim(object);
  if (!aim) {
    following.delete(object);
    return null;
  }
  follow(object, aim.target);
  const movers = new Set([aim.target.getUp()]);
  for (const mover of movers)
    if (mover) movers.add(mover.getUp()).add(wantedAim(mover)?.target.getUp() ?? null);
  if (!movers.has(object)) return aim;
  // A change to any of them may open the ring.
  for (const mover of movers) if (mover && mover !== object) follow(object, mover);
  return null;
}

/** The object's transform with -Z turned to the target. */
export function aimedTransform(object: BaseObject, { target, up }: Aim): Transform {
  const stored = object.getTransform();
  const toLocal = object.getUpMg().getInverse();
  if (!toLocal || target === object) return stored;
  const goal = target.getUpMg().transformPoint(target.getTransform().position);
  const away = stored.position.sub(toLocal.transformPoint(goal)).getNormalized();
  const z = stored.scale.z < 0 ? away.scale(-1) : away;
  const x = [up, ...SPARE_UPS]
    .map((upward) => toLocal.transformDirection(upward).getNormalized().cross(z))
    .find((side) => side.getLength() > PARALLEL)
    ?.getNormalized();
  if (!x) return stored;
  const { rotation } = decomposeMatrix(Matrix.fromAxes(Vector.ZERO, x, z.cross(x), z));
  return { ...stored, rotation };
}
