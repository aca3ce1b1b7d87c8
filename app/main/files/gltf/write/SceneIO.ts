import {
  type Document,
  type GLTF,
  type JSONDocument,
  Logger,
  NodeIO,
  VertexLayout,
} from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import { itemAt } from '../../models/damaged';
import { holdsExtras } from '../extras';
import type { NodeWriter } from './NodeWriter';
import { unwrapExtras } from './setExtras';

/** The library's writer, with the few things put right that its Document cannot say. GLB goes through here too. */
export class SceneIO extends NodeIO {
  /** `animated` holds the node of each channel of each animation. */
  constructor(
    private readonly tree: NodeWriter,
    private readonly animated: readonly (readonly number[])[],
  ) {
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
    this.addNodes(json);
    for (const { perspective } of json.cameras ?? [])
      if (perspective?.zfar === Infinity) delete perspective.zfar;
    for (const mesh of json.meshes ?? []) dropEmptyTargetNames(mesh);
    const { lights } = (json.extensions?.KHR_lights_punctual ?? {}) as { lights?: object[] };
    const { scenes, meshes, skins, materials, cameras } = json;
    for (const list of [[json], scenes, meshes, skins, materials, cameras, lights])
      for (const owner of list ?? []) unwrapExtras(owner);
    // glTF has no empty list and no empty buffer.
    for (const scene of scenes ?? [])
      if (scene.nodes.length === 0) delete (scene as Partial<GLTF.IScene>).nodes;
    if (!json.buffers?.[0]?.byteLength) delete json.buffers;
    return written;
  }

  private addNodes(json: GLTF.IGLTF): void {
    const { nodes, roots, joints } = this.tree;
    if (nodes.length > 0) json.nodes = nodes;
    for (const scene of json.scenes ?? []) scene.nodes = roots;
    for (const [at, skin] of json.skins?.entries() ?? []) skin.joints = itemAt(joints, at);
    for (const [at, { channels }] of json.animations?.entries() ?? [])
      for (const [channel, { target }] of channels.entries())
        target.node = itemAt(this.animated, at)[channel];
  }
}

function dropEmptyTargetNames(mesh: GLTF.IMesh): void {
  const { targetNames, ...rest } = mesh.extras ?? {};
  if (!mesh.weights || !Array.isArray(targetNames) || targetNames.some(Boolean)) return;
  mesh.extras = holdsExtras(rest) ? rest : undefined;
}
