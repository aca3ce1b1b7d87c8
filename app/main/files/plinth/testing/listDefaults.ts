import '../../../builtins';
import { Filename } from '../../../../shared/data/Filename';
import type { Reference } from '../../../../shared/data/Plain';
import type { GeData } from '../../../../shared/data/GeData';
import type { DescEntry } from '../../../../shared/description/DescEntry';
import { TEXTURE_FIELDS } from '../../../../shared/scene/Texture';
import { BaseDocument } from '../../../scene/nodes/BaseDocument';
import { createNode } from '../../../scene/nodes/createNode';
import { nodeTypes } from '../../../scene/types/nodeTypes';
import { findStoredValue } from '../../../scene/parameters/storedValues';
import { plainToJson } from '../plainJson';

const WRITER = (reference: Reference) =>
  reference instanceof Uint8Array ? 'empty' : reference instanceof Filename ? reference.path : 0;

/** By type and key: the parameter's type, and the value that a line which leaves it out stands for. */
export function listDefaults() {
  const row = (entry: DescEntry, stored: GeData | null = null) => [
    entry.key,
    [entry.type.name, plainToJson(entry.toPlain(stored ?? entry.getDefault()), WRITER)],
  ];
  const nodes = [
    new BaseDocument(),
    ...[...nodeTypes].map((type) => createNode(type, { isRefilled: true })),
  ];
  const types = nodes.map((node) => [
    node.nodeType.spec.key,
    Object.fromEntries(
      node.nodeType.storedParameters.map(({ entry }) =>
        row(entry, findStoredValue(node.getDataInstance(), entry.id)),
      ),
    ),
  ]);
  const texture = Object.fromEntries(Object.values(TEXTURE_FIELDS).map((entry) => row(entry)));
  // Through text, as a file has no -0.
  return JSON.parse(JSON.stringify({ types: Object.fromEntries(types), texture }));
}
