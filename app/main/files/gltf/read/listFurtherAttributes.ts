import { itemAt } from '../../models/damaged';
import { SEMANTICS } from '../gltfCodes';
import type { Gltf } from './gltfSchema';

/** Those of a primitive's attributes that go into a Vertex Data tag: custom ones, and later sets that follow without a gap. */
export function listFurtherAttributes(
  attributes: Readonly<Record<string, number>>,
  accessors: Gltf['accessors'],
): string[] {
  const further = Object.keys(attributes).filter((name) => name.startsWith('_'));
  for (const kind of ['COLOR', 'TEXCOORD'])
    for (let set = 0; `${kind}_${set}` in attributes; set++) further.push(`${kind}_${set}`);
  const accessorOf = (name: string): Gltf['accessors'][number] | undefined =>
    attributes[name] === undefined ? undefined : itemAt(accessors, attributes[name]);
  return further.filter(
    (name) =>
      !Object.values(SEMANTICS).includes(name) &&
      !accessorOf(name)?.type.startsWith('MAT') &&
      accessorOf(name)?.count === accessorOf(SEMANTICS.positions)?.count,
  );
}
