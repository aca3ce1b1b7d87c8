import { BaseLink } from '../../../shared/data/BaseLink';
import { Spline } from '../../../shared/types/Spline';
import { Vector } from '../../../shared/data/Vector';
import { CLONER, ClonerMode } from '../../builtins/clonerParameters';
import { CUBE } from '../../builtins/cube';
import { INSTANCE_SOURCE } from '../../builtins/instance';
import { SPHERE } from '../../builtins/sphere';
import { SWEEP } from '../../builtins/sweep';
import { TORUS } from '../../builtins/torus';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { Ocloner, Ocube, Oinstance, Onull, Osphere, Otorus } from '../../scene/types/nodeIds';
import { addLathe, addMaterial, addObject, addPipe, addPuck, at, CM, cm } from './sceneParts';
import { addStudio } from './studio';

const POT = [0, 0.3, 4.4, 0.3, 6.8, 1.8, 8.3, 5.2, 7.9, 8.6, 6, 11.2, 4, 12.2];
const LID = [4, 12.2, 3.2, 12.9, 1.8, 13.4, 0, 13.6];
const SPOUT = [6.2, 4, 9, 4.8, 10.8, 7.4, 11.9, 10.4, 13.8, 12.2];
const HANDLE = [-5.4, 10.6, -5.9, 15, -4, 19.2, 0, 20.8, 4, 19.2, 5.9, 15, 5.4, 10.6];
const CUP = [
  0, 0.5, 1.8, 0.5, 3.2, 1.6, 4.1, 3.6, 4.4, 5.6, 4.3, 5.8, 4.15, 5.6, 3.8, 3.6, 2.8, 1.8, 0, 1,
];
const EAR = [4.1, 4.8, 5.4, 5.2, 6.4, 4.3, 5.7, 2.8, 3.5, 2.1];
const SAUCER = [0, 0, 3, 0, 5.4, 0.5, 7, 1.3, 6.9, 1.5, 5.3, 0.85, 3, 0.5, 0, 0.5];
const BOTTLE = [0, 0, 3, 0.1, 4.2, 1.4, 4.4, 5, 3.7, 9, 1.9, 12, 1.4, 14.5, 1.7, 16, 0, 16.1];
const BOARD_HEIGHT = 1.6;

/** A glazed teapot on a board, with two cups, a glass bottle and sugar. */
export function createTeaSet(): BaseDocument {
  const doc = new BaseDocument();
  const glaze = addMaterial(doc, 'Glaze', '#0F5560', { roughness: 0.35, clearcoat: 1 });
  const china = addMaterial(doc, 'Porcelain', '#F4EFE6', { roughness: 0.3, clearcoat: 1 });
  const gold = addMaterial(doc, 'Gold', '#F5C877', { metallic: 1, roughness: 0.28 });
  const tea = addMaterial(doc, 'Tea', '#7A2E08', { roughness: 0.08, specular: 0.25 });
  const walnut = addMaterial(doc, 'Walnut', '#5A3824', { roughness: 0.55 });
  const sugar = addMaterial(doc, 'Sugar', '#FFFDF8', { roughness: 1 });
  const glass = addMaterial(doc, 'Amber Glass', '#FFDDA0', {
    roughness: 0.04,
    transmission: 1,
    thickness: 0.04,
  });
  const addRim = (parent: BaseObject, radius: number, y: number, pipe: number): void =>
    addObject(parent, Otorus, `${parent.getName()} Rim`, at(0, y), gold).setAll(TORUS, {
      ringRadius: radius * CM,
      pipeRadius: pipe * CM,
      pipeSegments: 10,
    });

  const pot = addObject(doc.objects, Onull, 'Teapot', at(-3, BOARD_HEIGHT, -5, -12));
  addLathe(pot, 'Body', glaze, POT);
  addLathe(pot, 'Lid', glaze, LID);
  addObject(pot, Osphere, 'Knob', at(0, 14.4), gold).set(SPHERE.radius, CM);
  addPipe(pot, 'Handle', gold, 0.42, HANDLE);
  const taper = [1, 0.36].map((y, x) => ({ position: { x, y }, interpolation: 'linear' as const }));
  addPipe(pot, 'Spout', glaze, 1.9, SPOUT).set(SWEEP.scaleAlong, new Spline(taper));
  addRim(pot, 4.1, 12.2, 0.22);
  const beads = addObject(pot, Ocloner, 'Beads', at(0, 8.6), gold);
  beads.setAll(CLONER, { mode: ClonerMode.RADIAL, count: 56, radius: 7.9 * CM });
  addObject(beads, Osphere, 'Bead').setAll(SPHERE, { radius: 0.22 * CM, segments: 12 });

  const cup = addObject(doc.objects, Onull, 'Cup', at(14, 0, 13, -10));
  addLathe(cup, 'Bowl', china, CUP);
  addLathe(cup, 'Saucer', china, SAUCER);
  addPipe(cup, 'Ear', gold, 0.27, EAR);
  addPuck(cup, 'Tea', tea, { radius: 4.08, height: 0.1, y: 4.7 });
  addRim(cup, 4.3, 5.75, 0.14);
  const second = addObject(doc.objects, Oinstance, 'Second Cup', at(-17, 0, 13, 200));
  second.set(INSTANCE_SOURCE, BaseLink.to(cup));

  const bottle = addObject(doc.objects, Onull, 'Bottle', at(19, 0.7, -12));
  addPuck(bottle, 'Coaster', walnut, { radius: 5.2, height: 0.7, y: -0.7 });
  addLathe(bottle, 'Glass', glass, BOTTLE);
  addPuck(bottle, 'Stopper', walnut, { radius: 1.5, height: 1.8, y: 16 });
  const lumps = addObject(doc.objects, Ocloner, 'Sugar', at(-3.5, 0.75, 18, 12), sugar);
  lumps.setAll(CLONER, { mode: ClonerMode.LINEAR, count: 3, step: cm(2.6, 0) });
  lumps.setAll(CLONER, { randomPosition: cm(0.2, 0, 2), randomRotation: new Vector(0, 0.7, 0) });
  addObject(lumps, Ocube, 'Lump').setAll(CUBE, { size: cm(1.5, 1.5, 1.5), fillet: 0.15 * CM });
  const board = addPuck(doc.objects, 'Board', walnut, { radius: 12.5, height: BOARD_HEIGHT });
  board.setTransform(at(-3, BOARD_HEIGHT / 2, -5));

  addStudio(doc, { backdrop: '#D6BBA6', focus: cm(0, 7.5), eye: cm(0, 40, 111), keyIntensity: 3 });
  return doc;
}
