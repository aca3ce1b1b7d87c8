import { Matrix } from '../../../shared/data/Matrix';
import type { Transform } from '../../../shared/data/transform';
import type { Geometry } from '../../../shared/scene/Geometry';
import type { Lens, LightSource } from '../../../shared/scene/optics';
import { DEFAULT_SURFACE, type Surface } from '../../../shared/scene/Surface';
import { isAnimated } from '../../animation/isAnimated';
import { getTakes } from '../../animation/takes/takes';
import { getVertexData, type VertexAttribute } from '../../builtins/vertexDataTag';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { Oenvironment, Opolygon, Tweights } from '../../scene/types/nodeIds';
import { listPieces, type Piece } from '../../scene/derived/pieces';
import { renderVisibility } from '../../scene/derived/visibility';
import { collectExtras, type Extras, holdsExtras } from '../gltf/extras';
import { getInnerName } from '../gltf/innerName';
import { type RigSnapshot, snapshotRig } from './snapshotRig';

export interface MaterialSnapshot {
  /** Undefined for the default material. */
  readonly marker?: number;
  readonly name: string;
  readonly surface: Surface;
  readonly extras?: unknown;
}

/** One mesh that an object shows, once for each matrix. */
export interface PieceSnapshot {
  /** The marker of the object whose mesh it is. */
  readonly source: number;
  /** That of the same object. */
  readonly name: string;
  /** Empty unless the mesh came with a name of its own. */
  readonly meshName: string;
  readonly meshExtras: unknown;
  /** As it is drawn: deformed, and mapped. */
  readonly geometry: Geometry;
  /** With the mesh whose vertices it follows. */
  readonly vertexData: {
    readonly attributes: readonly VertexAttribute[];
    readonly geometry: Geometry | null;
  } | null;
  /** For each primitive, an index into the snapshot's materials. */
  readonly materials: readonly (number | undefined)[];
  /** For each primitive, the same by the index of each variant that has a say in it. */
  readonly variants?: readonly (readonly (number | undefined)[])[];
  /** Relative to the object. */
  readonly matrices: readonly Matrix[];
  /** False for the object's own mesh. */
  readonly isCopy: boolean;
}

export interface ObjectSnapshot {
  readonly marker: number;
  readonly name: string;
  /** That of the camera or light that it came from, or empty. */
  readonly innerName: string;
  /** An index into the snapshot's objects; undefined at the top level. */
  readonly parent: number | undefined;
  readonly transform: Transform;
  readonly pieces: readonly PieceSnapshot[];
  readonly rig: RigSnapshot | 'baked' | null;
  readonly light: LightSource | null;
  readonly lens: Lens | null;
  readonly extras: Extras;
}

export interface SceneSnapshot {
  /** That of the scene that it came from, or empty. */
  readonly name: string;
  readonly copyright: string;
  readonly extras: Extras;
  /** In tree order. One that is there only to hold or bend another shows nothing. */
  readonly objects: readonly ObjectSnapshot[];
  readonly materials: readonly MaterialSnapshot[];
  readonly isAnimated: boolean;
  readonly hasTakes: boolean;
  /** How many objects are hidden in render. */
  readonly hiddenCount: number;
  /** The names of the environment objects, for which glTF has nothing. */
  readonly environments: readonly string[];
  /** The names of the objects with user data on a tag that glTF has no place for. */
  readonly withTagData: readonly string[];
}

/**
 * All that an export needs, as immutable values, so that the document may be edited while it runs.
 * With `only` it has those objects, what is under them, and the materials that they use.
 */
export function snapshotScene(
  doc: BaseDocument,
  { only }: { readonly only?: readonly BaseObject[] } = {},
): SceneSnapshot {
  const materials: MaterialSnapshot[] = [];
  const materialIndices = new Map<BaseMaterial | null, number>();
  const indexOf = (material: BaseMaterial | null): number => {
    const index = materialIndices.get(material) ?? materials.push(snapshotMaterial(material)) - 1;
    materialIndices.set(material, index);
    return index;
  };
  if (!only) doc.getMaterials().forEach(indexOf);

  const all = doc.getObjects();
  const asked = only ? withDescendants(only, all) : all;
  const visible = asked.filter(renderVisibility());
  const rigs = new Map<BaseObject, RigSnapshot | 'baked'>();
  for (const object of visible) {
    const rig = snapshotRig(object);
    if (rig) rigs.set(object, rig);
  }
  // Null where the whole scene shows, which spares a large one two sets.
  const shown = visible.length < all.length ? new Set(visible) : null;
  const kept = shown ? withSupports(doc, all, shown, rigs.values()) : all;

  const objects: ObjectSnapshot[] = [];
  const objectIndices = new Map<BaseObject | null, number>();
  for (const object of kept) {
    const isShown = shown?.has(object) ?? true;
    const parent = objectIndices.get(object.getUp());
    const transform = object.getShownTransform();
    const extras = collectExtras(object);
    if (object.getDown()) objectIndices.set(object, objects.length);
    objects.push({
      marker: object.marker,
      name: object.getName(),
      innerName: getInnerName(object),
      parent,
      transform,
      pieces: isShown
        ? listPieces(object).map((piece) => snapshotPiece(piece, object, extras, indexOf))
        : [],
      rig: rigs.get(object) ?? null,
      light: isShown ? object.getLight() : null,
      lens: isShown ? object.getLens() : null,
      extras,
    });
  }
  return {
    name: getInnerName(doc),
    copyright: doc.get(DOCUMENT.copyright),
    extras: collectExtras(doc),
    objects,
    materials,
    isAnimated:
      [doc, ...doc.getMaterials()].some(isAnimated) ||
      kept.some((object) => isAnimated(object) || object.getTags().some(isAnimated)),
    hasTakes: getTakes(doc).length > 0,
    hiddenCount: asked.length - visible.length,
    environments: visible
      .filter((object) => object.getType() === Oenvironment)
      .map((object) => object.getName()),
    withTagData: visible
      .filter((object) => losesTagData(object, rigs.get(object)))
      .map((object) => object.getName()),
  };
}

function withDescendants(roots: readonly BaseObject[], all: readonly BaseObject[]): BaseObject[] {
  const wanted = new Set<BaseObject | null>(roots);
  for (const object of all) if (wanted.has(object.getUp())) wanted.add(object);
  return all.filter((object) => wanted.has(object));
}

/** Joints, and whatever is above an object, stay as empty nodes, which keep it in its shape and place. */
function withSupports(
  doc: BaseDocument,
  all: readonly BaseObject[],
  shown: ReadonlySet<BaseObject>,
  rigs: Iterable<RigSnapshot | 'baked'>,
): BaseObject[] {
  const kept = new Set<BaseObject | null>(shown);
  for (const rig of rigs)
    if (rig !== 'baked')
      for (const { marker } of rig.skin?.joints ?? []) kept.add(doc.findObject(marker));
  for (const object of all.toReversed()) if (kept.has(object)) kept.add(object.getUp());
  return all.filter((object) => kept.has(object));
}

export function snapshotMaterial(material: BaseMaterial | null): MaterialSnapshot {
  return {
    marker: material?.marker,
    name: material?.getName() ?? 'Default',
    surface: material?.getSurface() ?? DEFAULT_SURFACE,
    extras: material && collectExtras(material).own,
  };
}

/** Only a skin has extras of its own. */
function losesTagData(object: BaseObject, rig: RigSnapshot | 'baked' | undefined): boolean {
  const keepsSkin = rig !== 'baked' && Boolean(rig?.skin);
  return object
    .getTags()
    .some((tag) => !(keepsSkin && tag.isInstanceOf(Tweights)) && holdsExtras(collectExtras(tag)));
}

function snapshotPiece(
  { source, geometry, materials, matrices }: Piece,
  object: BaseObject,
  extras: Extras,
  indexOf: (material: BaseMaterial | null) => number,
): PieceSnapshot {
  // glTF's own default is bare metal, so a shape made here takes the viewport's grey with it.
  // A Mesh that came with no material leaves with none.
  const staysBare = source.isInstanceOf(Opolygon);
  const attributes = getVertexData(source);
  return {
    source: source.marker,
    name: source.getName(),
    meshName: getInnerName(source),
    meshExtras: (source === object ? extras : collectExtras(source)).mesh,
    geometry,
    vertexData: attributes.length > 0 ? { attributes, geometry: source.getGeometry() } : null,
    materials: materials.map((material) =>
      !material && staysBare ? undefined : indexOf(material),
    ),
    matrices,
    isCopy: source !== object || matrices.length !== 1 || !matrices[0]?.equals(Matrix.IDENTITY),
  };
}
