import type { Transform } from '../../../shared/data/transform';
import type { Geometry } from '../../../shared/scene/Geometry';
import type { Lens, LightSource } from '../../../shared/scene/optics';
import { DEFAULT_SURFACE, type Surface } from '../../../shared/scene/Surface';
import type { BaseDocument } from '../../scene/BaseDocument';
import type { BaseMaterial } from '../../scene/BaseMaterial';
import type { BaseObject } from '../../scene/BaseObject';
import { DOCUMENT } from '../../scene/documentParameters';
import { mappedGeometry } from '../../scene/mappedGeometry';
import { Oenvironment, Opolygon } from '../../scene/nodeIds';
import { renderVisibility } from '../../scene/visibility';

export interface MaterialSnapshot {
  readonly name: string;
  readonly surface: Surface;
}

export interface ObjectSnapshot {
  readonly name: string;
  /** An index into the snapshot's objects; undefined at the top level. */
  readonly parent: number | undefined;
  readonly transform: Transform;
  readonly geometry: Geometry | null;
  /** For each primitive, an index into the snapshot's materials. */
  readonly materials: readonly (number | undefined)[];
  readonly light: LightSource | null;
  readonly lens: Lens | null;
}

export interface SceneSnapshot {
  readonly copyright: string;
  /** In tree order. */
  readonly objects: readonly ObjectSnapshot[];
  readonly materials: readonly MaterialSnapshot[];
  /** How many objects are hidden in render. */
  readonly hiddenCount: number;
  /** The names of the environment objects, for which glTF has nothing. */
  readonly environments: readonly string[];
}

/** All that an export needs, as immutable values, so that the document may be edited while it runs. */
export function snapshotScene(doc: BaseDocument): SceneSnapshot {
  const materials: MaterialSnapshot[] = [];
  const materialIndices = new Map<BaseMaterial | null, number>();
  const indexOf = (material: BaseMaterial | null): number => {
    const index =
      materialIndices.get(material) ??
      materials.push({
        name: material?.getName() ?? 'Default',
        surface: material?.getSurface() ?? DEFAULT_SURFACE,
      }) - 1;
    materialIndices.set(material, index);
    return index;
  };
  doc.getMaterials().forEach(indexOf);

  const objectIndices = new Map<BaseObject | null, number>();
  const all = doc.getObjects();
  const shown = new Set(all.filter(renderVisibility()));
  // A hidden object above a shown one stays as an empty node, which keeps that one in its place.
  const kept = new Set<BaseObject | null>(shown);
  for (const object of all.toReversed()) if (kept.has(object)) kept.add(object.getUp());
  const objects = all
    .filter((object) => kept.has(object))
    .map((object, index): ObjectSnapshot => {
      objectIndices.set(object, index);
      const node = {
        name: object.getName(),
        parent: objectIndices.get(object.getUp()),
        transform: object.getTransform(),
      };
      if (!shown.has(object))
        return { ...node, geometry: null, materials: [], light: null, lens: null };
      // glTF's own default is bare metal, so a shape made here takes the viewport's grey with it.
      // A Mesh that came with no material leaves with none.
      const staysBare = object.isInstanceOf(Opolygon);
      return {
        ...node,
        geometry: mappedGeometry(object),
        materials: object
          .getPartMaterials()
          .map((material) => (!material && staysBare ? undefined : indexOf(material))),
        light: object.getLight(),
        lens: object.getLens(),
      };
    });
  return {
    objects,
    materials,
    hiddenCount: all.length - shown.size,
    environments: [...shown]
      .filter((object) => object.getType() === Oenvironment)
      .map((object) => object.getName()),
    copyright: doc.get(DOCUMENT.copyright),
  };
}
