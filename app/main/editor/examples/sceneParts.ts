import { hexToColor } from '../../../shared/data/color';
import type { Transform } from '../../../shared/data/transform';
import { Vector } from '../../../shared/data/Vector';
import type { ValuesOf } from '../../../shared/description/Parameter';
import { CIRCLE } from '../../builtins/circle';
import { CYLINDER } from '../../builtins/cylinder';
import { MATERIAL } from '../../builtins/material';
import { addMaterialTag } from '../../builtins/materialTag';
import { POINT_SPLINE } from '../../builtins/pointSpline';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../scene/nodes/BaseObject';
import type { GeListNode } from '../../scene/nodes/GeListNode';
import {
  Mmaterial,
  Ocylinder,
  Olathe,
  Ospline,
  Osplinecircle,
  Osweep,
} from '../../scene/types/nodeIds';

export const CM = 0.01;
export const DEGREE = Math.PI / 180;

/** The x and y of each point in turn, in centimetres. */
export type Outline = readonly number[];

export function cm(x: number, y: number, z = 0): Vector {
  return new Vector(x / 100, y / 100, z / 100);
}

/** A place in centimetres, and a turn about Y in degrees. */
export function at(x: number, y: number, z = 0, turn = 0): Partial<Transform> {
  return { position: cm(x, y, z), rotation: new Vector(0, turn * DEGREE, 0) };
}

export function addMaterial(
  doc: BaseDocument,
  name: string,
  color: string,
  look: Partial<ValuesOf<typeof MATERIAL>>,
): BaseMaterial {
  const material = BaseMaterial.alloc(Mmaterial);
  material.setName(name);
  material.setAll(MATERIAL, { ...look, baseColor: hexToColor(color) ?? undefined });
  doc.materials.insertLast(material);
  return material;
}

export function addObject(
  parent: GeListNode,
  type: number,
  name: string,
  transform: Partial<Transform> = {},
  material?: BaseMaterial,
): BaseObject {
  const object = BaseObject.alloc(type);
  object.setName(name);
  object.setTransform(transform);
  object.insertUnderLast(parent);
  if (material) addMaterialTag(object, material);
  return object;
}

export function addSpline(parent: GeListNode, name: string, outline: Outline): BaseObject {
  const spline = addObject(parent, Ospline, name);
  const points = outline.flatMap((x, index) => (index % 2 ? [] : cm(x, outline[index + 1] ?? 0)));
  spline.setAll(POINT_SPLINE, { points, steps: 6 });
  return spline;
}

export function addLathe(
  parent: GeListNode,
  name: string,
  material: BaseMaterial,
  outline: Outline,
): BaseObject {
  const lathe = addObject(parent, Olathe, name, {}, material);
  addSpline(lathe, `${name} Profile`, outline);
  return lathe;
}

/** The radius is in centimetres. */
export function addPipe(
  parent: GeListNode,
  name: string,
  material: BaseMaterial,
  radius: number,
  path: Outline,
): BaseObject {
  const sweep = addObject(parent, Osweep, name, {}, material);
  const profile = addObject(sweep, Osplinecircle, `${name} Profile`);
  profile.setAll(CIRCLE, { radius: radius * CM, segments: 20 });
  addSpline(sweep, `${name} Path`, path);
  return sweep;
}

/** A cylinder with rounded edges that stands at the height `y`. All is in centimetres. */
export function addPuck(
  parent: GeListNode,
  name: string,
  material: BaseMaterial,
  { radius, height, y = 0 }: { radius: number; height: number; y?: number },
): BaseObject {
  const puck = addObject(parent, Ocylinder, name, at(0, y + height / 2), material);
  puck.setAll(CYLINDER, {
    radius: radius * CM,
    height: height * CM,
    fillet: Math.min(height / 4, radius / 4) * CM,
    filletSegments: 4,
    segments: radius > 10 ? 96 : 48,
  });
  return puck;
}
