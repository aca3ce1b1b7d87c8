import { Matrix } from '../../../shared/data/Matrix';
import { decomposeMatrix } from '../../../shared/data/transform';
import { Vector } from '../../../shared/data/Vector';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../scene/nodes/BaseObject';
import {
  ID_BASEOBJECT_VISIBILITY_EDITOR,
  ID_BASEOBJECT_VISIBILITY_RENDER,
  OBJECT_OFF,
} from '../../scene/parameters/baseParameters';
import { Onull } from '../../scene/types/nodeIds';
import { damaged } from '../models/damaged';
import { addExtras } from '../gltf/extras';
import { createMesh } from '../models/createMesh';
import type { Pacer } from '../pacing/Pacer';
import type { FbxObject } from './FbxObject';
import {
  atRest,
  conversionOf,
  geometricMatrix,
  inverted,
  localMatrix,
  type ReadVector,
  scaled,
  turned,
  unitOf,
} from './fbxTransforms';
import { type FbxMesh, readFbxMesh } from './readFbxMesh';
import { readFbxCamera, readFbxLight } from './readFbxOptics';

/** In FBX a camera looks along +X and a light along -Y; in Plinth both look along -Z. */
const FACING = new Map([
  ['Camera', turned(new Vector(0, -90, 0))],
  ['Light', turned(new Vector(-90, 0, 0))],
]);
const PLAIN_KINDS = new Set(['', 'Mesh', 'Null', 'Root', 'Limb', 'LimbNode', 'Camera', 'Light']);
/** The cosine between two axes above which they are not square. */
const SHEAR = 1e-3;

export interface PlacedModel {
  readonly model: FbxObject;
  readonly object: BaseObject;
  readonly parent: PlacedModel | undefined;
  /** From the object's space to the model's. */
  readonly facing: Matrix;
  readonly mesh: FbxMesh | undefined;
}

/** Makes an object of each model. Units and axes are converted in the objects at the top. */
export class FbxModels {
  readonly placed = new Map<FbxObject, PlacedModel>();
  private readonly meshes = new Map<FbxObject, Map<string, FbxMesh>>();
  private readonly conversion: Matrix;

  constructor(
    private readonly settings: FbxObject,
    private readonly materials: ReadonlyMap<FbxObject, BaseMaterial>,
    private readonly pacer: Pacer,
    private readonly warnings: Set<string>,
  ) {
    this.conversion = conversionOf(settings);
  }

  async build(models: readonly FbxObject[], doc: BaseDocument): Promise<void> {
    const parentOf = (model: FbxObject): FbxObject | undefined =>
      model.owners.find(({ object, property }) => object.type === 'Model' && !property)?.object;
    const queue = models
      .filter((model) => !parentOf(model))
      .map((model) => ({
        model,
        parent: undefined as PlacedModel | undefined,
        above: this.conversion,
      }));
    for (const { model, parent, above } of queue) {
      const world = above.mul(localMatrix(model, parent?.model, atRest));
      // A camera or a light is not scaled by the units, or its ranges would be.
      const facing = FACING.get(model.kind)?.mul(
        scaled(new Vector(1 / (world.v1.getLength() || 1))),
      );
      const mesh = await this.readMesh(model);
      const object = this.create(model, mesh, world);
      const placed = { model, object, parent, mesh, facing: facing ?? Matrix.IDENTITY };
      this.place(placed);
      object.insertUnderLast(parent?.object ?? doc.objects);
      this.placed.set(model, placed);
      for (const child of new Set(model.inputsOf('Model')))
        if (parentOf(child) === model) queue.push({ model: child, parent: placed, above: world });
      if (this.pacer.isDue(64)) await this.pacer.rest(this.placed.size / models.length, 'Building');
    }
    if (this.placed.size < models.length)
      throw damaged('some of its objects are their own parents');
  }

  /** The object's local matrix. */
  matrixOf({ model, parent, facing }: PlacedModel, read: ReadVector): Matrix {
    const before = parent ? inverted(parent.facing) : this.conversion;
    return before.mul(localMatrix(model, parent?.model, read)).mul(facing);
  }

  private place(placed: PlacedModel): void {
    const { model, object } = placed;
    const matrix = this.matrixOf(placed, atRest);
    if (!matrix.elements.every(Number.isFinite))
      throw damaged(`"${model.name}" has an impossible transform`);
    const [x, y, z] = [
      matrix.v1.getNormalized(),
      matrix.v2.getNormalized(),
      matrix.v3.getNormalized(),
    ];
    if ([x.dot(y), y.dot(z), z.dot(x)].some((cosine) => Math.abs(cosine) > SHEAR))
      this.warnings.add('Shear in the transforms of objects is not kept.');
    object.setTransform(decomposeMatrix(matrix));
    if (model.name) object.setName(model.name);
    if (model.number('Visibility', 1) === 0) {
      object.set(ID_BASEOBJECT_VISIBILITY_EDITOR, OBJECT_OFF);
      object.set(ID_BASEOBJECT_VISIBILITY_RENDER, OBJECT_OFF);
    }
    const userProperties = model.listUserProperties();
    if (userProperties.length > 0) addExtras(object, Object.fromEntries(userProperties));
  }

  private create(model: FbxObject, mesh: FbxMesh | undefined, world: Matrix): BaseObject {
    const [attribute = model] = model.inputsOf('NodeAttribute');
    if (model.kind === 'Camera') return readFbxCamera(attribute, unitOf(this.settings));
    if (model.kind === 'Light')
      return readFbxLight(attribute, unitOf(this.settings), world.off.getLength(), this.warnings);
    if (!PLAIN_KINDS.has(model.kind))
      this.warnings.add(`Objects of the kind ${model.kind} became Nulls.`);
    if (!mesh) return BaseObject.alloc(Onull);
    const materials = model.inputsOf('Material').map((material) => this.materials.get(material));
    return createMesh(
      model.name,
      mesh.geometry,
      mesh.slots.map((slot) => materials[slot] ?? materials[0]),
    );
  }

  /** Models that show one geometry in the same way share it. */
  private async readMesh(model: FbxObject): Promise<FbxMesh | undefined> {
    const [geometry] = model.inputsOf('Geometry', 'Mesh');
    if (!geometry) return undefined;
    const matrix = geometricMatrix(model);
    const key = matrix.elements.join();
    const known = this.meshes.get(geometry) ?? new Map<string, FbxMesh>();
    const mesh = known.get(key) ?? (await readFbxMesh(geometry, matrix, this.pacer, this.warnings));
    this.meshes.set(geometry, known.set(key, mesh));
    return mesh;
  }
}
