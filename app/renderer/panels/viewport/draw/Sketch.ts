import { type Color, Group } from 'three';
import { Batch } from '../scene/Batch';
import { forEachSphere } from '../scene/forEachSphere';
import type { Layer } from '../scene/Layer';
import type { ViewCamera } from '../ViewCamera';
import { Dots } from './Dots';
import { Grades, OUT_OF_VIEW, TOP_GRADE } from './Grades';
import { Sight } from './Sight';

const MOST_DOTS = 16_000;
/** What a dot costs, in triangles. Dots get as much work again as the objects that stay. */
const DOT_WORK = 8;
/** The golden share of 2³². Such steps never fall in with the rows of a regular scene. */
const GOLDEN_STEP = 0x9e3779b9;

interface Sketched {
  readonly grades: Grades;
  standIn?: Batch;
  /** Whether the last sketch left the batch itself out. */
  isHidden: boolean;
}

/** Draws a layer with less work: what is largest in the view as it is, and the rest as dots. */
export class Sketch {
  readonly group = new Group();
  private readonly dots = new Dots(MOST_DOTS);
  private readonly sketched = new Map<Batch, Sketched>();

  constructor(
    private readonly layer: Layer,
    private readonly dotColorOf: (batch: Batch) => Color,
  ) {}

  /** Lasts until the next call. Says whether anything is left out to stay near `mostWork`. */
  update(view: ViewCamera, pixelRatio: number, mostWork: number): boolean {
    const { layer, sketched } = this;
    const isNeeded = layer.work > mostWork;
    this.group.clear();
    for (const [batch, { standIn }] of sketched) {
      batch.mesh.visible = true;
      if (isNeeded && layer.batches.has(batch)) continue;
      standIn?.mesh.dispose();
      sketched.delete(batch);
    }
    if (!isNeeded) return false;
    const sight = new Sight(view);
    for (const batch of layer.batches) {
      const known = sketched.get(batch) ?? { grades: new Grades(batch), isHidden: false };
      sketched.set(batch, known);
      known.grades.update(sight, !known.isHidden);
    }
    this.dots.pixelSize.value = view.pixelSize / pixelRatio;
    this.thin(mostWork);
    return true;
  }

  /** The least grade that is drawn as it is, which the top one always is, and the share of the rest that gets dots. */
  private plan(mostWork: number): { leastGrade: number; share: number } {
    let [leastGrade, work, dotCount] = [TOP_GRADE, 0, 0];
    for (let grade = TOP_GRADE; grade > OUT_OF_VIEW; grade--) {
      let count = 0;
      for (const [{ shape }, { grades }] of this.sketched) {
        count += grades.counts[grade] ?? 0;
        work += (grades.counts[grade] ?? 0) * shape.work;
      }
      if (grade === TOP_GRADE || work <= mostWork) leastGrade = grade;
      else dotCount += count;
    }
    const mostDots = Math.min(mostWork / DOT_WORK, MOST_DOTS);
    // A power of two, so that the same objects keep their dots from frame to frame.
    return { leastGrade, share: Math.min(2 ** Math.floor(Math.log2(mostDots / dotCount)), 1) };
  }

  private thin(mostWork: number): void {
    const { dots } = this;
    const { leastGrade, share } = this.plan(mostWork);
    const growth = 1 / Math.sqrt(share);
    const dotBelow = share * 2 ** 32;
    dots.clear();
    this.group.add(dots.points);
    let first = 0;
    for (const [batch, known] of this.sketched) {
      const { bySlot } = known.grades;
      const [solid, dotted]: [number[], number[]] = [[], []];
      for (let slot = 0; slot < bySlot.length; slot++) {
        const grade = bySlot[slot] ?? OUT_OF_VIEW;
        if (grade >= leastGrade) solid.push(slot);
        else if (grade !== OUT_OF_VIEW && Math.imul(first + slot, GOLDEN_STEP) >>> 0 < dotBelow)
          dotted.push(slot);
      }
      first += bySlot.length;
      known.isHidden = solid.length < bySlot.length;
      if (!known.isHidden) continue;
      batch.mesh.visible = false;
      const color = this.dotColorOf(batch);
      forEachSphere(
        batch,
        ({ center, radius }) => dots.add(center, radius * growth, color),
        dotted,
      );
      if (solid.length === 0) continue;
      known.standIn ??= new Batch(batch.shape, batch.paint, batch.isMirrored);
      known.standIn.standFor(batch, solid);
      this.group.add(known.standIn.mesh);
    }
  }
}
