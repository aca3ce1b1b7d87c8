// Importing this registers the built-in formats. A folder that holds several opens as the first.
import { gltfFormat } from './gltf/gltfFormat';
import { modelFormats } from './models/modelFormats';
import { plinthFormat } from './plinth/plinthFormat';
import { registerSceneFormat } from './sceneFormats';

registerSceneFormat(plinthFormat);
registerSceneFormat(gltfFormat);
for (const format of modelFormats) registerSceneFormat(format);
