import { Vector } from '../../../shared/data/Vector';
import { CLONER, ClonerMode } from '../../builtins/clonerParameters';
import { CUBE } from '../../builtins/cube';
import { CYLINDER } from '../../builtins/cylinder';
import { LIGHT, LightKind } from '../../builtins/light';
import { SPHERE } from '../../builtins/sphere';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { Ocloner, Ocube, Ocylinder, Olight, Onull, Osphere } from '../../scene/types/nodeIds';
import {
  addLathe,
  addMaterial,
  addObject,
  addPipe,
  addPuck,
  at,
  CM,
  cm,
  DEGREE,
} from './sceneParts';
import { addStudio } from './studio';

const ARM = [0, 2, 0, 12, 0, 22, 1.2, 29, 5.5, 34, 11.5, 34.8, 15.5, 32.2, 17, 29.8];
const CABLE = [-6, 0, -10, 0, -14, -2, -19, -3, -25, 0, -34, 3, -55, 6];
const SHADE = [0, -1.5, 2.6, -1.9, 5.6, -4, 7.5, -7.2, 8.1, -10.5];
const POT = [0, 0, 2, 0, 2.9, 0.9, 3.4, 4, 3.3, 7.6, 3.15, 8.3, 3, 7.6, 3.1, 4, 2.5, 1, 0, 0.6];
const BOOKS = [
  { name: 'Ochre', color: '#C9922E', width: 19, turn: -8 },
  { name: 'Ink', color: '#27466B', width: 16.5, turn: -24 },
];
const BOOK_HEIGHT = 2.4;

/** An enamel lamp that shines on books and a glass paperweight, with a pot of pencils. */
export function createDeskLamp(): BaseDocument {
  const doc = new BaseDocument();
  const enamel = addMaterial(doc, 'Enamel', '#D8431F', {
    roughness: 0.35,
    clearcoat: 1,
    doubleSided: true,
  });
  const brass = addMaterial(doc, 'Brass', '#F2CD88', { metallic: 1, roughness: 0.3 });
  const ivory = addMaterial(doc, 'Ivory', '#EFE8D8', { roughness: 0.7 });
  const black = addMaterial(doc, 'Graphite', '#1E2024', { roughness: 0.5 });
  const warm = new Vector(1, 0.68, 0.36);
  const glow = addMaterial(doc, 'Glow', '#FFFFFF', { emission: warm, emissionStrength: 4 });
  const glass = addMaterial(doc, 'Glass', '#FFFFFF', {
    roughness: 0.03,
    transmission: 1,
    thickness: 0.05,
  });

  const lamp = addObject(doc.objects, Onull, 'Lamp', at(-13, 0, -4, -14));
  addPuck(lamp, 'Base', enamel, { radius: 7.5, height: 2.2 });
  addPuck(lamp, 'Collar', brass, { radius: 1.3, height: 2.4, y: 2 });
  addPipe(lamp, 'Arm', brass, 0.55, ARM);
  addPipe(lamp, 'Cable', black, 0.25, CABLE).setTransform({
    position: cm(0, 0.25),
    rotation: new Vector(90 * DEGREE, 0, 0),
  });
  const head = addObject(lamp, Onull, 'Head', {
    position: cm(17, 29.8),
    rotation: new Vector(-14, 0, 20).scale(DEGREE),
  });
  addPuck(head, 'Socket', brass, { radius: 1.7, height: 3, y: -2 });
  addLathe(head, 'Shade', enamel, SHADE);
  addObject(head, Osphere, 'Bulb', at(0, -9.6), glow).set(SPHERE.radius, 3 * CM);
  addObject(head, Olight, 'Lamp Light', {
    position: cm(0, -12.8),
    rotation: new Vector(-90 * DEGREE, 0, 0),
  }).setAll(LIGHT, {
    kind: LightKind.SPOT,
    color: warm,
    intensity: 0.4,
    innerAngle: 25 * DEGREE,
    outerAngle: 62 * DEGREE,
  });

  for (const [index, { name, color, width, turn }] of BOOKS.entries()) {
    const cloth = addMaterial(doc, `${name} Cloth`, color, { roughness: 0.8 });
    const place = at(13, (index + 0.5) * BOOK_HEIGHT, 6, turn);
    const book = addObject(doc.objects, Ocube, `${name} Book`, place, cloth);
    book.setAll(CUBE, { size: cm(width, BOOK_HEIGHT, 13), fillet: 0.25 * CM });
    const pages = addObject(book, Ocube, `${name} Pages`, at(0.25, 0, 0.25), ivory);
    pages.set(CUBE.size, cm(width - 0.4, BOOK_HEIGHT - 0.7, 12.6));
  }
  const weight = addObject(doc.objects, Osphere, 'Paperweight', at(13, 7.8, 7), glass);
  weight.set(SPHERE.radius, 3 * CM);

  const pot = addObject(doc.objects, Onull, 'Pencil Pot', at(-24, 0, 9));
  addLathe(pot, 'Pot', ivory, POT);
  const pencils = addObject(pot, Ocloner, 'Pencils', at(0, 7.6));
  pencils.setAll(CLONER, { mode: ClonerMode.RADIAL, count: 6, radius: 1.7 * CM });
  pencils.setAll(CLONER, { randomRotation: new Vector(0.12), randomScale: 0.06 });
  for (const material of [black, enamel, brass]) {
    const pencil = addObject(pencils, Ocylinder, `${material.getName()} Pencil`, {}, material);
    pencil.setAll(CYLINDER, { radius: 0.36 * CM, height: 13 * CM, segments: 12, fillet: 0.002 });
  }

  addStudio(doc, {
    backdrop: '#5E6878',
    focus: cm(-1, 16),
    eye: cm(0, 38, 146),
    keyIntensity: 2.2,
  });
  return doc;
}
