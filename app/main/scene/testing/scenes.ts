import '../../builtins';
import { readScene } from '../../files/plinth/readScene';
import { runAtOnce } from '../../files/pacing/slicedWork';
import { writeScene } from '../../files/plinth/writeScene';
import type { BaseDocument } from '../nodes/BaseDocument';
import { BaseMaterial } from '../nodes/BaseMaterial';
import { BaseObject } from '../nodes/BaseObject';
import type { GeListNode } from '../nodes/GeListNode';

export function addObject(
  parent: BaseDocument | GeListNode,
  name: string,
  type: string | number = 'null',
) {
  const object = BaseObject.alloc(type);
  object.setName(name);
  object.insertUnderLast('objects' in parent ? parent.objects : parent);
  return object;
}

export function addMaterial(doc: BaseDocument, name: string) {
  const material = BaseMaterial.alloc('material');
  material.setName(name);
  doc.materials.insertLast(material);
  return material;
}

export function sceneText(doc: BaseDocument, folder = '/scenes') {
  return [...writeScene(doc, folder)].join('');
}

export function parseScene(text: string | Uint8Array, folder = '/scenes') {
  return runAtOnce(readScene(typeof text === 'string' ? Buffer.from(text) : text, folder));
}

/** The object tree as `a(b c) d`. */
export function outline(doc: BaseDocument) {
  const list = (objects: BaseObject[]): string =>
    objects
      .map(
        (object) => object.getName() + (object.getDown() ? `(${list(object.getChildren())})` : ''),
      )
      .join(' ');
  return list(doc.objects.getItems());
}
