import { Matrix } from '../../../shared/data/Matrix';
import { composeMatrix } from '../../../shared/data/transform';
import type { Parameter } from '../../../shared/description/Parameter';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseMaterial } from '../nodes/BaseMaterial';
import type { BaseObject } from '../nodes/BaseObject';
import * as base from '../parameters/baseParameters';
import type { Copy, CopyList } from '../types/NodeData';
import { Obase } from '../types/nodeIds';
import { usesUpChildren } from './usedUp';

/** The meshes and splines that one generator may show, through all generators inside it. */
const MOST_COPIES = 500_000;

const tooMany = (): string => `More than ${MOST_COPIES.toLocaleString('en')} copies; lower a count`;
const RING = 'It would contain itself; change a link';
const DOTS = [base.ID_BASEOBJECT_VISIBILITY_EDITOR, base.ID_BASEOBJECT_VISIBILITY_RENDER];

/** Every showing of one object's own mesh or spline. */
export interface Placing {
  readonly source: BaseObject;
  readonly matrices: readonly Matrix[];
  /** For the parts that have no material of their own. */
  readonly cover: BaseMaterial | null;
  /** The visibility settings that are off for it inside the copy. */
  readonly hiddenBy: readonly Parameter<number>[];
}

export interface CopyLayout {
  readonly placings: readonly Placing[];
  readonly problem: string | null;
}

/** One source's copies, inside each copy of an outer frame. */
interface Frame {
  /** Where the generator is. Null for the one that is being laid out. */
  readonly outer: Visit | null;
  readonly own: readonly Matrix[];
  readonly count: number;
  readonly cover: BaseMaterial | null;
}

interface Visit extends Pick<Placing, 'source' | 'hiddenBy'> {
  readonly frame: Frame;
  /** From the object to the top of its copy. */
  readonly offset: Matrix;
}

/** Stands for a list that was too long to take. */
const NOT_TAKEN: readonly Copy[] = [];

export function takeCopies(copies: CopyList): readonly Copy[] {
  if (copies.length > MOST_COPIES) return NOT_TAKEN;
  return Array.from({ length: copies.length }, (_, index) => {
    const copy = copies.at(index);
    if (copy?.matrix instanceof Matrix && copy.source.getClassification() === Obase) return copy;
    throw new PlinthError('invalid-argument', 'a copy needs a source object and a Matrix');
  });
}

/** The material of the object's last tag that covers all of it. */
export function coverOf(object: BaseObject): BaseMaterial | null {
  const assignments = object.getTags().map((tag) => tag.getMaterialAssignment());
  return assignments.findLast((assignment) => assignment?.part === null)?.material ?? null;
}

/** Counts before it multiplies anything, so that a refusal is quick. */
export function layOutCopies(generator: BaseObject): CopyLayout {
  const refuse = (problem: string): CopyLayout => ({ placings: [], problem });
  if (generator.getCopies() === NOT_TAKEN) return refuse(tooMany());
  const entered = new Set([generator]);
  const pending: (Visit | { readonly left: BaseObject })[] = enter(generator, null);
  const shown: Visit[] = [];
  let [total, steps] = [0, 0];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    if ('left' in visit) {
      entered.delete(visit.left);
      continue;
    }
    const { source, frame } = visit;
    if (source.getDeformedGeometry()?.primitives.length || source.getCurve()?.length) {
      total += frame.count;
      shown.push(visit);
    }
    if (Math.max(total, frame.count, ++steps) > MOST_COPIES) return refuse(tooMany());
    if (!usesUpChildren(source))
      for (const child of source.getChildren().reverse()) pending.push(below(visit, child));
    if (!source.getCopies()) continue;
    if (source.getCopies() === NOT_TAKEN) return refuse(tooMany());
    if (entered.has(source)) return refuse(RING);
    entered.add(source);
    pending.push({ left: source });
    for (const inner of enter(source, visit)) pending.push(inner);
  }
  const known = new Map<Frame, readonly Matrix[]>();
  const placings = shown.map(({ source, frame, offset, hiddenBy }) => ({
    source,
    matrices: multiply(matricesOf(frame, known), [offset]),
    cover: frame.cover,
    hiddenBy,
  }));
  return { placings, problem: null };
}

/** One visit for each source, the first last. */
function enter(generator: BaseObject, outer: Visit | null): Visit[] {
  const bySource = new Map<BaseObject, Matrix[]>();
  for (const { source, matrix } of generator.getCopies() ?? [])
    if (!bySource.get(source)?.push(matrix)) bySource.set(source, [matrix]);
  const cover = coverOf(generator) ?? outer?.frame.cover ?? null;
  const above = outer?.hiddenBy ?? [];
  return [...bySource].reverse().map(([source, own]) => ({
    source,
    frame: { outer, own, cover, count: own.length * (outer?.frame.count ?? 1) },
    offset: Matrix.IDENTITY,
    // An original elsewhere in the scene is often hidden so that only its copies show.
    hiddenBy: source.getUp() === generator ? hiddenAt(source, above) : above,
  }));
}

function below({ frame, offset, hiddenBy }: Visit, child: BaseObject): Visit {
  return {
    source: child,
    frame,
    offset: offset.mul(composeMatrix(child.getShownTransform())),
    hiddenBy: hiddenAt(child, hiddenBy),
  };
}

function hiddenAt(object: BaseObject, above: Placing['hiddenBy']): Placing['hiddenBy'] {
  return DOTS.filter((dot) => {
    const setting = object.get(dot);
    return setting === base.OBJECT_UNDEF ? above.includes(dot) : setting === base.OBJECT_OFF;
  });
}

function matricesOf(frame: Frame, known: Map<Frame, readonly Matrix[]>): readonly Matrix[] {
  const unknown: Frame[] = [];
  let at: Frame | undefined = frame;
  for (; at && !known.has(at); at = at.outer?.frame) unknown.push(at);
  let matrices = (at && known.get(at)) ?? [];
  for (const next of unknown.reverse()) {
    const { outer, own } = next;
    matrices = outer ? multiply(multiply(matrices, [outer.offset]), own) : own;
    known.set(next, matrices);
  }
  return matrices;
}

function multiply(outers: readonly Matrix[], inners: readonly Matrix[]): readonly Matrix[] {
  if (inners.length === 1 && inners[0] === Matrix.IDENTITY) return outers;
  if (outers.length === 1 && outers[0] === Matrix.IDENTITY) return inners;
  const products: Matrix[] = [];
  for (const outer of outers) for (const inner of inners) products.push(outer.mul(inner));
  return products;
}
