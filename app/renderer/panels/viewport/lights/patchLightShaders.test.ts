import { ShaderChunk } from 'three';
import { expect, test } from 'vitest';
import { LIGHT_PATCHES } from './patchLightShaders';

test('three still has every text that is patched', () => {
  for (const [name, patches] of Object.entries(LIGHT_PATCHES))
    for (const [text] of patches) expect(ShaderChunk[name], name).toContain(text);
});
