import {
  type Document,
  type GLTF,
  type JSONDocument,
  Logger,
  NodeIO,
  VertexLayout,
} from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import { rotationToQuaternion, type Transform } from '../../../shared/data/transform';
import { Vector } from '../../../shared/data/Vector';
import { holdsExtras } from './extras';
import { unwrapExtras } from './setExtras';

/** The library's writer, with the few things put right that its Document cannot say. GLB goes through here too. */
export class SceneIO extends NodeIO {
  /** `transforms` are those of the document's nodes, in the order they were made. */
  constructor(private readonly transforms: readonly Transform[]) {
    super();
    this.setLogger(new Logger(Logger.Verbosity.SILENT))
      .setVertexLayout(VertexLayout.SEPARATE)
      .registerExtensions(ALL_EXTENSIONS);
  }

  override async writeJSON(
    document: Document,
    options?: Parameters<NodeIO['writeJSON']>[1],
  ): Promise<JSONDocument> {
    const written = await super.writeJSON(document, options);
    const { json } = written;
    // The library drops a transform within 1e-5 of none, which shows under a parent with a large scale.
    for (const [index, transform] of this.transforms.entries())
      Object.assign(json.nodes?.[index] ?? {}, toParts(transform));
    for (const { perspective } of json.cameras ?? [])
      if (perspective?.zfar === Infinity) delete perspective.zfar;
    for (const mesh of json.meshes ?? []) dropEmptyTargetNames(mesh);
    const { lights } = (json.extensions?.KHR_lights_punctual ?? {}) as { lights?: object[] };
    const { scenes, nodes, meshes, skins, materials, cameras } = json;
    for (const list of [[json], scenes, nodes, meshes, skins, materials, cameras, lights])
      for (const owner of list ?? []) unwrapExtras(owner);
    // glTF has no empty list and no empty buffer.
    for (const scene of scenes ?? [])
      if (scene.nodes.length === 0) delete (scene as Partial<GLTF.IScene>).nodes;
    if (!json.buffers?.[0]?.byteLength) delete json.buffers;
    return written;
  }
}

function dropEmptyTargetNames(mesh: GLTF.IMesh): void {
  const { targetNames, ...rest } = mesh.extras ?? {};
  if (!mesh.weights || !Array.isArray(targetNames) || targetNames.some(Boolean)) return;
  mesh.extras = holdsExtras(rest) ? rest : undefined;
}

function toParts({ position, rotation, scale }: Transform): GLTF.INode {
  return {
    ...(!position.equals(Vector.ZERO) && { translation: position.toArray() }),
    ...(!rotation.equals(Vector.ZERO) && { rotation: [...rotationToQuaternion(rotation)] }),
    ...(!scale.equals(Vector.ONE) && { scale: scale.toArray() }),
  };
}
