// Importing this registers the built-in formats. A folder that holds several opens as the first.
import { plinthFormat } from './plinth/plinthFormat';
import { registerSceneFormat } from './sceneFormats';

registerSceneFormat(plinthFormat);
