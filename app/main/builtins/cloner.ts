import {
  BaseContainer,
  type BaseObject,
  composeMatrix,
  type Copy,
  type CopyList,
  DESC_HIDE,
  type DescID,
  type Description,
  Ocloner,
  param,
  registerObjectPlugin,
  Vector,
} from '../sdk';
import { clonePlace, countClones } from './clonePlaces';
import { ARRANGEMENT, CloneOrder, CLONER, ClonerMode, VARIATION } from './clonerParameters';
import { COPY_STATUS, CopyGenerator } from './CopyGenerator';

const { count, step, stepRotation, radius, plane, startAngle, endAngle, isAligned } = CLONER;
const PARAMETERS_BY_MODE = new Map<number, readonly { readonly id: DescID }[]>([
  [ClonerMode.LINEAR, [count, step, stepRotation]],
  [ClonerMode.RADIAL, [count, radius, plane, startAngle, endAngle, isAligned]],
  [ClonerMode.GRID, [CLONER.countX, CLONER.countY, CLONER.countZ, CLONER.spacing]],
]);

/** Spreads the bits of a 32-bit number. Saved scenes depend on it: never change it. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** A clone's own run of numbers from 0 up to 1. */
function randomFor(seed: number, cell: readonly number[]): () => number {
  let state = cell.reduce((mixed, part) => scramble(mixed + part + 1), scramble(seed));
  return () => (scramble((state += 0x9e3779b9)) >>> 0) / 2 ** 32;
}

class Cloner extends CopyGenerator {
  override readonly usesChildren = true;

  override getCopies(object: BaseObject): CopyList {
    const values = object.getAll(CLONER);
    const children = object.getChildren().map((source) => ({
      source,
      own: composeMatrix({ ...source.getShownTransform(), position: Vector.ZERO }),
    }));
    const isVaried = !values.randomRotation.equals(Vector.ZERO) || values.randomScale > 0;
    const at = (index: number): Copy | undefined => {
      const { cell, position, rotation } = clonePlace(values, index);
      const random = randomFor(values.seed, cell);
      const within = (most: number): number => most * (2 * random() - 1);
      const drawn = Math.floor(random() * children.length);
      const child = children[values.order === CloneOrder.RANDOM ? drawn : index % children.length];
      if (!child) return undefined;
      const shifted = position.add(values.randomPosition.map(within));
      let matrix = composeMatrix({ position: shifted, rotation, scale: Vector.ONE });
      if (isVaried) {
        const turn = values.randomRotation.map(within);
        const scale = new Vector(1 + within(values.randomScale));
        matrix = matrix.mul(composeMatrix({ position: Vector.ZERO, rotation: turn, scale }));
      }
      return { source: child.source, matrix: matrix.mul(child.own) };
    };
    return { length: children.length > 0 ? countClones(values) : 0, at };
  }

  override getDDescription(object: BaseObject, description: Description): void {
    const shown = PARAMETERS_BY_MODE.get(object.get(CLONER.mode));
    for (const parameter of [...PARAMETERS_BY_MODE.values()].flat()) {
      if (shown?.includes(parameter)) continue;
      const settings = new BaseContainer();
      settings.setBool(DESC_HIDE, true);
      description.setParameter(parameter.id, settings);
    }
  }

  protected describe(object: BaseObject): string {
    if (!object.getDown()) return 'Put objects under the Cloner';
    const clones = countClones(object.getAll(ARRANGEMENT));
    return `${clones.toLocaleString('en')} ${clones === 1 ? 'clone' : 'clones'}`;
  }
}

registerObjectPlugin({
  id: Ocloner,
  key: 'cloner',
  name: 'Cloner',
  icon: 'cloner',
  description: [
    ...Object.values(ARRANGEMENT),
    COPY_STATUS,
    param.group(1100, 'Variation', Object.values(VARIATION), { open: true }),
  ],
  data: Cloner,
});
