import type { Command } from '../../gui/Command';
import type { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { createNode } from '../../scene/createNode';
import { freeName } from '../../scene/freeName';
import { Mbase, Obase, Tbase } from '../../scene/nodeIds';
import { type DocumentEvent, MSG_MENUPREPARE } from '../../scene/nodeMessages';
import type { NodeType } from '../../scene/NodeType';
import { nodeTypes } from '../../scene/nodeTypes';
import { TAGS } from '../../scene/branchKinds';
import type { OpenScene } from '../OpenScene';

const FAMILIES = [Obase, Mbase, Tbase];
const INSERT_EVENTS = new Map<number, DocumentEvent>([
  [Tbase, 'tagInsert'],
  [Mbase, 'materialInsert'],
]);

/** One command for each registered type, plugins' too. */
export function createCommands(scene: OpenScene): Command[] {
  return [...nodeTypes]
    .filter(({ spec }) => spec.creatable && FAMILIES.includes(spec.classification))
    .sort((a, b) => a.spec.name.localeCompare(b.spec.name))
    .map((type) => {
      const { key, name, icon, classification, Data } = type.spec;
      return {
        id: `create.${key}`,
        label: name,
        menu: 'Create',
        // Shapes come first.
        section: 'getGeometry' in Data.prototype ? 0 : FAMILIES.indexOf(classification) + 1,
        icon,
        isEnabled: () => classification !== Tbase || scene.doc.selection.count(Obase) > 0,
        run: () => scene.edit(`Create ${name}`, (doc) => doc.setSelection(insertNew(doc, type))),
      };
    });
}

function insertNew(doc: BaseDocument, type: NodeType): BaseList2D[] {
  const { classification } = type.spec;
  const lists =
    classification === Tbase
      ? doc.getActiveObjects().map((object) => object.getBranch(TAGS))
      : [classification === Mbase ? doc.materials : doc.objects];
  return lists.map((list) => {
    const node = createNode(type);
    node.setName(freeName(node.getName(), list.getItems()));
    node.message({ type: MSG_MENUPREPARE, doc });
    node.insertUnderLast(list);
    doc.sendInfo(INSERT_EVENTS.get(classification) ?? 'objectInsert', { node });
    return node;
  });
}
