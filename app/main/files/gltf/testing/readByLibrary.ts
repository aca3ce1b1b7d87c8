import { type Document, Logger, NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptDecoder } from 'meshoptimizer';

const decoder = await draco.createDecoderModule();
await MeshoptDecoder.ready;

export const libraryIo = new NodeIO()
  .setLogger(new Logger(Logger.Verbosity.SILENT))
  .registerExtensions(ALL_EXTENSIONS)
  .registerDependencies({ 'draco3d.decoder': decoder, 'meshopt.decoder': MeshoptDecoder });

/** As glTF-Transform alone reads the file, so that a fault shared by import and export cannot hide. */
export async function readByLibrary(file: string): Promise<Document> {
  const document = await libraryIo.read(file);
  for (const extension of document.getRoot().listExtensionsUsed())
    if (/compression/.test(extension.extensionName)) extension.dispose();
  return document;
}
