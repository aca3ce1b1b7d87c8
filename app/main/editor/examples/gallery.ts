import { Vector } from '../../../shared/data/Vector';
import { CUBE } from '../../builtins/cube';
import { LIGHT, LightKind } from '../../builtins/light';
import { addMaterialTag } from '../../builtins/materialTag';
import { PLANE } from '../../builtins/plane';
import { SPHERE } from '../../builtins/sphere';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { Ocamera, Ocube, Olight, Onull, Oplane, Osphere } from '../../scene/types/nodeIds';
import { addMaterial, addObject, DEGREE } from './sceneParts';

const PLINTH_WIDTH = 0.5;

const EXHIBITS = [
  {
    name: 'Copper',
    color: '#E8A07C',
    x: -0.85,
    height: 0.55,
    radius: 0.2,
    look: { metallic: 1, roughness: 0.25 },
  },
  { name: 'Cobalt', color: '#2F6BDB', x: 0, height: 0.95, radius: 0.24, look: { roughness: 0.12 } },
  {
    name: 'Ochre',
    color: '#E3A62B',
    x: 0.85,
    height: 0.75,
    radius: 0.17,
    look: { roughness: 0.85 },
  },
];

/** A small gallery: three spheres on plinths, with a light and a camera. */
export function createGallery(): BaseDocument {
  const doc = new BaseDocument();
  const plaster = addMaterial(doc, 'Plaster', '#DAD6CF', { roughness: 0.9 });
  const gallery = addObject(doc.objects, Onull, 'Gallery');
  for (const { name, color, x, height, radius, look } of EXHIBITS) {
    const plinth = addObject(gallery, Ocube, `${name} Plinth`, {
      position: new Vector(x, height / 2, 0),
    });
    plinth.set(CUBE.size, new Vector(PLINTH_WIDTH, height, PLINTH_WIDTH));
    addMaterialTag(plinth, plaster);
    const sphere = addObject(plinth, Osphere, `${name} Sphere`, {
      position: new Vector(0, height / 2 + radius, 0),
    });
    sphere.set(SPHERE.radius, radius);
    addMaterialTag(sphere, addMaterial(doc, name, color, look));
  }

  const floor = addObject(doc.objects, Oplane, 'Floor');
  floor.setAll(PLANE, { width: 3, height: 1.6 });
  addMaterialTag(
    floor,
    addMaterial(doc, 'Slate', '#4A4E57', { roughness: 0.7, doubleSided: true }),
  );

  const light = addObject(doc.objects, Olight, 'Key Light', {
    position: new Vector(-1.2, 1.7, 0.9),
    rotation: new Vector(-40, -50, 0).scale(DEGREE),
  });
  light.setAll(LIGHT, { kind: LightKind.DIRECTIONAL, intensity: 3 });
  addObject(doc.objects, Ocamera, 'Camera', {
    position: new Vector(-1.5, 1.1, 2.4),
    rotation: new Vector(-9, -32, 0).scale(DEGREE),
  });
  return doc;
}
