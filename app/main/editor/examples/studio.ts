import { BaseLink } from '../../../shared/data/BaseLink';
import { Vector } from '../../../shared/data/Vector';
import { CAMERA, LensMeasure } from '../../builtins/camera';
import { EXTRUDE } from '../../builtins/extrude';
import { LIGHT, LightKind } from '../../builtins/light';
import { TARGET_TAG } from '../../builtins/targetTag';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { BaseTag } from '../../scene/nodes/BaseTag';
import { RENDER } from '../../scene/parameters/documentParameters';
import { Ocamera, Oextrude, Olight, Onull, Ttargetexpression } from '../../scene/types/nodeIds';
import { addMaterial, addObject, addSpline, at, cm } from './sceneParts';

/** A floor that curves up into a wall. */
export const COVE = [-60, 0, -20, 0, 10, 0, 28, 0, 43, 3, 55, 12, 62, 27, 63, 45, 63, 70];

interface Shot {
  readonly backdrop: string;
  readonly focus: Vector;
  readonly eye: Vector;
  /** In candela. */
  readonly keyIntensity: number;
}

/** A backdrop, two area lights and the render camera, which all face one Null. */
export function addStudio(doc: BaseDocument, shot: Shot): void {
  const studio = addObject(doc.objects, Onull, 'Studio');
  const focus = addObject(studio, Onull, 'Focus', { position: shot.focus });
  const addAimed = (type: number, name: string, position: Vector): BaseObject => {
    const object = addObject(studio, type, name, { position });
    const tag = BaseTag.alloc(Ttargetexpression);
    tag.set(TARGET_TAG.target, BaseLink.to(focus));
    object.insertTag(tag);
    return object;
  };

  const camera = addAimed(Ocamera, 'Camera', shot.eye);
  camera.setAll(CAMERA, { measure: LensMeasure.FOCAL_LENGTH, focalLength: 70 });
  doc.setAll(RENDER, { camera: BaseLink.to(camera), width: 1500, height: 1000, samples: 16 });
  addAimed(Olight, 'Key Light', cm(-70, 78, 45)).setAll(LIGHT, {
    kind: LightKind.AREA,
    color: new Vector(1, 0.95, 0.88),
    intensity: shot.keyIntensity,
    width: 0.6,
    height: 0.6,
  });
  addAimed(Olight, 'Fill Light', cm(55, 22, 85)).setAll(LIGHT, {
    kind: LightKind.AREA,
    color: new Vector(0.85, 0.92, 1),
    intensity: shot.keyIntensity / 3,
    castsShadows: false,
    width: 0.7,
    height: 0.7,
  });

  const paper = addMaterial(doc, 'Paper', shot.backdrop, { roughness: 0.9, doubleSided: true });
  const backdrop = addObject(studio, Oextrude, 'Backdrop', at(-80, 0, 0, 90), paper);
  backdrop.setAll(EXTRUDE, { depth: 1.6 });
  addSpline(backdrop, 'Backdrop Profile', COVE);
}
