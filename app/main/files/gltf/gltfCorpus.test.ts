import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { getBounds, Logger, NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptDecoder } from 'meshoptimizer';
import { expect, it } from 'vitest';
import '../../builtins';
import { corpusPath, describeCorpus } from '../../testing/corpus';
import { scratchFolder } from '../../testing/scratchFolder';
import '../builtinFormats';
import { loadScene } from '../loadScene';
import { saveScene } from '../saveScene';
import { validateGltf } from './testing/validateGltf';

const figuresOf = (doc) => ({
  triangles: doc
    .getObjects()
    .reduce((sum, object) => sum + (object.getGeometry()?.triangleCount ?? 0), 0),
  materials: doc.getMaterials().length,
  cameras: doc.getObjects().filter((object) => object.getLens()).length,
  lights: doc.getObjects().filter((object) => object.getLight()).length,
});

/** As the library alone reads the file, so that a fault shared by import and export cannot hide. */
async function inspect(file) {
  await MeshoptDecoder.ready;
  const document = await new NodeIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions(ALL_EXTENSIONS)
    .registerDependencies({
      'draco3d.decoder': await draco.createDecoderModule(),
      'meshopt.decoder': MeshoptDecoder,
    })
    .read(file);
  const root = document.getRoot();
  for (const node of root.listNodes()) {
    const batch = node.getExtension('EXT_mesh_gpu_instancing');
    if (!batch) continue;
    for (let at = 0; at < batch.listAttributes()[0].getCount(); at++) {
      const value = (name) => batch.getAttribute(name).getElement(at, []);
      const instance = document.createNode().setMesh(node.getMesh());
      node.addChild(
        instance
          .setTranslation(value('TRANSLATION'))
          .setRotation(value('ROTATION'))
          .setScale(value('SCALE')),
      );
    }
    node.setMesh(null);
  }
  const { min, max } = getBounds(root.getDefaultScene() ?? root.listScenes()[0]);
  const images = root.listTextures().map((image) => hash('sha1', image.getImage()));
  return { bounds: [...min, ...max], images };
}

describeCorpus('glTF corpus', () => {
  const entries = JSON.parse(readFileSync(corpusPath('scenes', 'expected.json'), 'utf8')).filter(
    ({ file }) => file.startsWith('gltf/'),
  );

  it.each(entries)(
    '$file survives .plinth and GLB',
    async ({ file, triangles, materials, cameras, lights }) => {
      const original = corpusPath('scenes', file);
      const folder = scratchFolder();
      const [first, second, glb] = ['first.plinth', 'second.plinth', 'out.glb'].map((name) =>
        path.join(folder, name),
      );
      const { doc } = await loadScene(original);
      expect(figuresOf(doc)).toEqual({ triangles, materials, cameras, lights });

      await saveScene(doc, first);
      const reopened = (await loadScene(first)).doc;
      await saveScene(reopened, second);
      expect(readFileSync(second).equals(readFileSync(first))).toBe(true);

      expect(await saveScene(reopened, glb)).toEqual([]);
      expect(await validateGltf(glb)).toEqual([]);
      expect(figuresOf((await loadScene(glb)).doc)).toEqual(figuresOf(doc));
      const [before, after] = [await inspect(original), await inspect(glb)];
      expect(after.bounds).toEqual(before.bounds.map((value) => expect.closeTo(value, 4)));
      expect(before.images).toEqual(expect.arrayContaining(after.images));
    },
  );
});
