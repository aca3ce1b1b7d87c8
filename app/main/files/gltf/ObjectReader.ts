import type { Accessor } from '@gltf-transform/core';
import { withContext } from '../../../shared/PlinthError';
import { addMaterialTag } from '../../builtins/materialTag';
import { MESH_GEOMETRY } from '../../builtins/mesh';
import type { BaseMaterial } from '../../scene/BaseMaterial';
import { BaseObject } from '../../scene/BaseObject';
import { Onull, Opolygon } from '../../scene/nodeIds';
import { itemAt } from './damaged';
import type { Gltf, GltfNode } from './gltfSchema';
import { type ImportedMesh, readMesh } from './readMesh';
import { readCamera, readLight } from './readOptics';
import { readInstanceTransforms, readTransform } from './readTransforms';

/** Makes the object of each node. Nodes that share a mesh share its Geometry. */
export class ObjectReader {
  private readonly meshes = new Map<number, ImportedMesh>();

  constructor(
    private readonly gltf: Gltf,
    private readonly accessors: readonly Accessor[],
    private readonly materials: readonly BaseMaterial[],
    private readonly warnings: Set<string>,
  ) {}

  /** An object is one kind of thing, so whatever else the node holds goes under it. */
  read(node: GltfNode): BaseObject {
    const { mesh, camera, extensions } = node;
    const light = extensions?.KHR_lights_punctual?.light;
    const instancing = extensions?.EXT_mesh_gpu_instancing;
    let held: BaseObject[] = [];
    if (mesh !== undefined)
      held = instancing
        ? this.readInstances(node, mesh, instancing.attributes)
        : [this.createMesh(mesh)];
    if (camera !== undefined) held.push(readCamera(itemAt(this.gltf.cameras, camera)));
    if (light !== undefined)
      held.push(readLight(itemAt(this.gltf.extensions.KHR_lights_punctual.lights, light)));

    const object = held.shift() ?? BaseObject.alloc(Onull);
    if (node.name) object.setName(node.name);
    object.setTransform(readTransform(node, this.warnings));
    for (const child of held) child.insertUnderLast(object);
    return object;
  }

  /** A Null that stands for the node, then the instances. */
  private readInstances(
    node: GltfNode,
    mesh: number,
    attributes: Readonly<Record<string, number>>,
  ): BaseObject[] {
    const group = BaseObject.alloc(Onull);
    const { name } = this.getMesh(mesh);
    if (name) group.setName(name);
    const instances = readInstanceTransforms(attributes, this.accessors).map((transform, index) => {
      const instance = this.createMesh(mesh);
      instance.setName(`${node.name || instance.getName()} ${index + 1}`);
      instance.setTransform(transform);
      return instance;
    });
    return [group, ...instances];
  }

  private createMesh(index: number): BaseObject {
    const { name, geometry, materials } = this.getMesh(index);
    const object = BaseObject.alloc(Opolygon);
    if (name) object.setName(name);
    object.set(MESH_GEOMETRY, geometry);
    const isUniform = materials.every((material) => material === materials[0]);
    for (const [part, material] of (isUniform ? materials.slice(0, 1) : materials).entries()) {
      if (material !== undefined)
        addMaterialTag(object, itemAt(this.materials, material), isUniform ? null : part);
    }
    return object;
  }

  private getMesh(index: number): ImportedMesh {
    try {
      const mesh =
        this.meshes.get(index) ??
        readMesh(itemAt(this.gltf.meshes, index), this.accessors, this.warnings);
      this.meshes.set(index, mesh);
      return mesh;
    } catch (error) {
      throw withContext(`meshes[${index}] is wrong`, error);
    }
  }
}
