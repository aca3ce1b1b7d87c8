import type { Accessor } from '@gltf-transform/core';
import { withContext } from '../../../../shared/PlinthError';
import { MESH_GEOMETRY } from '../../../builtins/mesh';
import { addMorphTag } from '../../../builtins/morphTag';
import type { Influences } from '../../../builtins/skinBinding';
import { addVertexDataTag } from '../../../builtins/vertexDataTag';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import type { BaseMaterial } from '../../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../../scene/nodes/BaseObject';
import { Onull, Opolygon } from '../../../scene/types/nodeIds';
import { addMaterialTags } from './addMaterialTags';
import { itemAt } from '../../models/damaged';
import { addExtras, type ExtrasOwner } from '../extras';
import type { Gltf, GltfNode } from './gltfSchema';
import { setInnerName } from '../innerName';
import { type ImportedMesh, readMesh } from './readMesh';
import { readCamera, readLight } from './readOptics';
import { readSkin } from './readSkin';
import { readInstanceTransforms, readTransform } from './readTransforms';

/** An object, and the thing in the file that it was made from. */
interface Held {
  readonly object: BaseObject;
  readonly origin?: {
    readonly kind: ExtrasOwner;
    readonly name: string;
    readonly extras?: unknown;
  };
}

/** Makes the object of each node. Nodes that share a mesh share its Geometry. */
export class ObjectReader {
  private readonly meshes = new Map<number, ImportedMesh>();
  /** The Meshes that wait for their joints, by skin. */
  private readonly skinned = new Map<number, Map<BaseObject, readonly (Influences | null)[]>>();

  constructor(
    private readonly gltf: Gltf,
    private readonly accessors: readonly Accessor[],
    private readonly materials: readonly BaseMaterial[],
    private readonly takes: readonly BaseList2D[],
    private readonly warnings: Set<string>,
  ) {}

  /** An object is one kind of thing, so whatever else the node holds goes under it. */
  read(node: GltfNode): BaseObject {
    const { mesh, camera, extensions } = node;
    const light = extensions?.KHR_lights_punctual?.light;
    const instancing = extensions?.EXT_mesh_gpu_instancing;
    const held: Held[] = [];
    if (mesh !== undefined && instancing)
      for (const each of this.readInstances(node, mesh, instancing.attributes)) held.push(each);
    else if (mesh !== undefined) held.push(this.createMesh(node, mesh));
    if (camera !== undefined) {
      const definition = itemAt(this.gltf.cameras, camera);
      held.push({ object: readCamera(definition), origin: { ...definition, kind: 'camera' } });
    }
    if (light !== undefined) {
      const definition = itemAt(this.gltf.extensions.KHR_lights_punctual.lights, light);
      held.push({ object: readLight(definition), origin: { ...definition, kind: 'light' } });
    }

    const first = held[0]?.object ?? BaseObject.alloc(Onull);
    if (node.name) first.setName(node.name);
    first.setTransform(readTransform(node, this.warnings));
    // The node's own come first, and so get the plain keys.
    addExtras(first, node.extras);
    for (const { object, origin } of held) {
      if (object !== first) object.insertUnderLast(first);
      if (!origin) continue;
      setInnerName(object, origin.name);
      addExtras(object, origin.extras, origin.kind);
    }
    return first;
  }

  /** Once every node has its object, in its place. */
  bindSkins(objects: ReadonlyMap<number, BaseObject>): void {
    for (const [index, meshes] of this.skinned) {
      try {
        const skin = itemAt(this.gltf.skins, index);
        const bind = readSkin(skin, objects, this.accessors, this.warnings);
        for (const [mesh, influences] of meshes) bind(mesh, influences);
      } catch (error) {
        throw withContext(`skins[${index}] is wrong`, error);
      }
    }
  }

  /** A Null that stands for the node, then the instances. */
  private readInstances(
    node: GltfNode,
    mesh: number,
    attributes: Readonly<Record<string, number>>,
  ): Held[] {
    const group = BaseObject.alloc(Onull);
    const { name } = this.getMesh(mesh);
    if (name) group.setName(name);
    const instances = readInstanceTransforms(attributes, this.accessors).map((transform, index) => {
      const instance = this.createMesh(node, mesh);
      instance.object.setName(`${node.name || instance.object.getName()} ${index + 1}`);
      instance.object.setTransform(transform);
      return instance;
    });
    return [{ object: group }, ...instances];
  }

  private createMesh({ skin, weights }: GltfNode, index: number): Held {
    const mesh = this.getMesh(index);
    const { name, geometry, targets, influences } = mesh;
    const object = BaseObject.alloc(Opolygon);
    if (name) object.setName(name);
    object.set(MESH_GEOMETRY, geometry);
    addMaterialTags(object, mesh, this.materials, this.takes, this.warnings);
    if (mesh.vertexData.length > 0) addVertexDataTag(object, mesh.vertexData);
    if (targets.length > 0) addMorphTag(object, targets, weights ?? mesh.weights);
    if (skin !== undefined && influences.some((part) => part !== null)) {
      const waiting = this.skinned.get(skin) ?? new Map<BaseObject, typeof influences>();
      this.skinned.set(skin, waiting.set(object, influences));
    }
    return { object, origin: { kind: 'mesh', name, extras: mesh.extras } };
  }

  private getMesh(index: number): ImportedMesh {
    try {
      const mesh =
        this.meshes.get(index) ??
        readMesh(itemAt(this.gltf.meshes, index), this.gltf, this.accessors, this.warnings);
      this.meshes.set(index, mesh);
      return mesh;
    } catch (error) {
      throw withContext(`meshes[${index}] is wrong`, error);
    }
  }
}
