import { createHash } from 'node:crypto';
import { Filename } from '../../../shared/data/Filename';
import { describeLook, describeSurface } from '../../managers/viewport/describeForView';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { FileServer } from '../FileServer';

const hash = (bytes: Uint8Array) => createHash('sha1').update(bytes).digest('hex');
const BY_CONTENT = {
  idOfBytes: hash,
  idOfImage: (image) => (image instanceof Filename ? image.path : hash(image.bytes)),
} as unknown as FileServer;

/** What a scene evaluates to, in terms that two documents can share. A stale cache shows in it. */
export function describeDrawn(doc: BaseDocument) {
  const portable = (key: string, value) => {
    if (key === 'materials') return value.map((marker) => doc.findNode(marker)?.storedId);
    return key === 'matrices' ? hash(value) : value;
  };
  return [
    ...doc.getObjects().map((object) => ({
      id: object.storedId,
      matrix: Array.from(object.getMg().elements),
      look: describeLook(object, BY_CONTENT, false),
    })),
    ...doc.getMaterials().map((material) => describeSurface(material, BY_CONTENT)),
  ].map((each) => JSON.stringify(each, portable));
}
