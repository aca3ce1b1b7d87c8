import { build } from 'esbuild';
import { expect, test } from 'vitest';

test("the window's first bundle has the panels, and nothing that starts WebGL", async () => {
  const { metafile } = await build({
    entryPoints: ['app/renderer/main.tsx'],
    outdir: 'dist/renderer',
    bundle: true,
    format: 'esm',
    packages: 'external',
    external: ['*.css', '*.svg'],
    metafile: true,
    write: false,
  });
  const loaded = new Set(['app/renderer/main.tsx']);
  for (const file of loaded)
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind !== 'dynamic-import') loaded.add(path);

  const late =
    /\/(Painter|PreviewStage|OffscreenRender)\.ts|three-mesh-bvh|three\/|@codemirror|^marked/;
  expect(loaded).toContain('app/renderer/panels/objects/ObjectsPanel.tsx');
  expect([...loaded].filter((file) => late.test(file))).toEqual([]);
});
