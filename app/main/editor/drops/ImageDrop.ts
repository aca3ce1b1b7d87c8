import { Matrix } from '../../../shared/data/Matrix';
import { Vector } from '../../../shared/data/Vector';
import { PlinthError } from '../../../shared/PlinthError';
import type { DropPlace } from '../../../shared/protocol/appMessages';
import { DEFAULT_SURFACE, type Surface } from '../../../shared/scene/Surface';
import { textureType } from '../../../shared/scene/Texture';
import { ENVIRONMENT } from '../../builtins/environment';
import { MATERIAL } from '../../builtins/material';
import { PLANE } from '../../builtins/plane';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { BaseTag } from '../../scene/nodes/BaseTag';
import { freeName } from '../../scene/edits/freeName';
import { checkUnlocked } from '../../scene/layers';
import { Mmaterial, Oenvironment, Oplane } from '../../scene/types/nodeIds';
import { assignMaterial, surfacesOf } from './assignMaterial';
import { asColorMap, chooseMaps, type MapSet } from './chooseMaps';
import { readMapName } from '../../bitmap/maps/mapRoles';
import type { CheckedImage } from './readImageFile';
import { surfaceFromMaps } from '../../bitmap/maps/surfaceFromMaps';

/** Makes a prepared change. Call it in a transaction. */
export type Apply = (doc: BaseDocument) => void;

const AT_ORIGIN: DropPlace = { position: [0, 0.5, 0], heading: 0, height: 1 };
/** Between planes that are dropped together, as a share of their height. */
const GAP = 0.1;

/** Does the slow part of a drop of images, so that the scene can then change in one step. */
export class ImageDrop {
  readonly leftOut: string[] = [];
  /** The names of images that were packed from the dropped ones. */
  readonly made: string[] = [];

  constructor(
    private readonly images: readonly CheckedImage[],
    private readonly signal: AbortSignal,
  ) {}

  /** Objects get a new material, so that others that shared their old one keep their look. */
  async onNodes(nodes: readonly BaseList2D[], part: number | null): Promise<Apply> {
    const [first] = nodes;
    const [image, ...rest] = this.images;
    if (image && first instanceof BaseObject && first.getType() === Oenvironment) {
      this.leaveOutPanoramas(rest);
      return () => setPanorama(first, image);
    }
    const set = chooseMaps(this.images);
    if (first && !(first instanceof BaseObject)) {
      const material = materialOf(first);
      const changes = await this.changesFrom(set, material.getSurface());
      return () => material.setAll(MATERIAL, changes);
    }
    const surfaces = nodes.filter((node) => node instanceof BaseObject).flatMap(surfacesOf);
    const old = surfaces.flatMap((surface) => surface.getPartMaterials());
    const doubleSided = old.some((material) => material?.getSurface().doubleSided);
    // Maps that bring no colour add to the look that is there.
    const kept = set.maps.color ? undefined : old[part ?? 0];
    // A picture that replaces a picture stays one.
    const unlit =
      Object.keys(set.maps).length === 1 &&
      old.length > 0 &&
      old.every((material) => material?.getSurface().unlit);
    const base = kept?.getSurface() ?? { ...DEFAULT_SURFACE, doubleSided, unlit };
    const surface = { ...base, ...(await this.changesFrom(set, base)) };
    return (doc) => {
      const material = addMaterial(doc, set.name, surface);
      for (const object of surfaces) assignMaterial(object, material, part);
    };
  }

  /** A panorama lights the scene, a set of maps makes one plane, and other images make one each. */
  async onNothing(selectsPlanes: boolean, place = AT_ORIGIN): Promise<Apply> {
    const roleOf = ({ name }: CheckedImage): unknown => readMapName(name).role;
    const isSet = new Set(this.images.map(roleOf).filter(Boolean)).size > 1;
    const panoramas = this.images.filter((image) => image.isHighRange && !(isSet && roleOf(image)));
    const pictures = this.images.filter((image) => !panoramas.includes(image));
    const [panorama, ...rest] = panoramas;
    this.leaveOutPanoramas(rest);

    const planes: { set: MapSet; surface: Surface }[] = [];
    const base = { ...DEFAULT_SURFACE, doubleSided: true, unlit: !isSet };
    for (const set of isSet ? [chooseMaps(pictures)] : pictures.map(asColorMap))
      planes.push({ set, surface: { ...base, ...(await this.changesFrom(set, base)) } });
    return (doc) => {
      const added = planes.map(({ set, surface }) => addPlane(doc, set, surface, place.height));
      lineUp(added, place);
      if (panorama) doc.setSelection([lightScene(doc, panorama)]);
      else if (selectsPlanes) doc.setSelection(added);
    };
  }

  private async changesFrom(set: MapSet, current: Surface): Promise<Partial<Surface>> {
    if (Object.keys(set.maps).length === 0)
      throw new PlinthError('invalid-argument', `No map fits. ${set.leftOut.join('; ')}`);
    const { changes, made } = await surfaceFromMaps(set, current, this.signal);
    this.leftOut.push(...set.leftOut);
    this.made.push(...made);
    return changes;
  }

  private leaveOutPanoramas(images: readonly CheckedImage[]): void {
    this.leftOut.push(...images.map(({ name }) => `${name}: an environment takes one image`));
  }
}

function materialOf(node: BaseList2D): BaseMaterial {
  const material = node instanceof BaseTag ? node.getMaterialAssignment()?.material : node;
  if (!(material instanceof BaseMaterial) || material.getType() !== Mmaterial)
    throw new PlinthError('invalid-argument', `${node.describe()} takes no image`);
  return material;
}

function addMaterial(doc: BaseDocument, name: string, surface: Surface): BaseMaterial {
  const material = BaseMaterial.alloc(Mmaterial);
  material.setName(freeName(name, doc.getMaterials()));
  material.setAll(MATERIAL, surface);
  doc.materials.insertLast(material);
  return material;
}

function addObject(doc: BaseDocument, type: number, name: string): BaseObject {
  const object = BaseObject.alloc(type);
  object.setName(freeName(name, doc.objects.getItems()));
  doc.objects.insertLast(object);
  return object;
}

function addPlane(doc: BaseDocument, set: MapSet, surface: Surface, height: number): BaseObject {
  const image = set.maps.color ?? Object.values(set.maps)[0];
  const plane = addObject(doc, Oplane, set.name);
  plane.setAll(PLANE, { height, width: image ? (height * image.width) / image.height : height });
  assignMaterial(plane, addMaterial(doc, set.name, surface), null);
  return plane;
}

/** Stands the planes upright in a row that is centred on the place. */
function lineUp(planes: readonly BaseObject[], { position, heading, height }: DropPlace): void {
  const right = new Vector(Math.cos(heading), 0, -Math.sin(heading));
  const front = new Vector(Math.sin(heading), 0, Math.cos(heading));
  const roomFor = (plane: BaseObject): number => plane.get(PLANE.width) + height * GAP;
  let left = -planes.reduce((sum, plane) => sum + roomFor(plane), 0) / 2;
  for (const plane of planes) {
    const centre = Vector.fromArray(position).add(right.scale(left + roomFor(plane) / 2));
    plane.setMl(Matrix.fromAxes(centre, right, front, new Vector(0, -1, 0)));
    left += roomFor(plane);
  }
}

function lightScene(doc: BaseDocument, panorama: CheckedImage): BaseObject {
  const environment =
    doc.getObjects().findLast((object) => object.getType() === Oenvironment) ??
    addObject(doc, Oenvironment, 'Environment');
  setPanorama(environment, panorama);
  return environment;
}

function setPanorama(environment: BaseObject, { image }: CheckedImage): void {
  checkUnlocked(environment);
  environment.setAll(ENVIRONMENT, { image: { ...textureType.getDefault(), image } });
}
