import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import '../../builtins';
import { corpusPath, describeCorpus } from '../../testing/corpus';
import { scratchFolder } from '../../testing/scratchFolder';
import '../builtinFormats';
import { loadScene } from '../loadScene';
import { saveScene } from '../saveScene';
import { outlineGltf } from './testing/outlineGltf';
import { validateGltf } from './testing/validateGltf';
import { largestError, verticesInPlinth, verticesInThree } from './testing/worldVertices';

const figuresOf = (doc) => ({
  triangles: doc
    .getObjects()
    .reduce((sum, object) => sum + (object.getGeometry()?.triangleCount ?? 0), 0),
  materials: doc.getMaterials().length,
  cameras: doc.getObjects().filter((object) => object.getLens()).length,
  lights: doc.getObjects().filter((object) => object.getLight()).length,
});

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
      expect(await outlineGltf(glb)).toEqual(await outlineGltf(original, true));
      // Every vertex in the world, deformed, says more than their bounds would.
      const vertices = await verticesInThree(original);
      expect(largestError(verticesInPlinth(reopened), vertices)).toBeLessThan(1e-5);
      expect(largestError(await verticesInThree(glb), vertices)).toBeLessThan(1e-5);
    },
  );
});
