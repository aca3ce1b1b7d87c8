import type { Command } from '../../gui/Command';
import { startAtView } from '../../managers/viewport/startAtView';
import { offerForRender } from '../../managers/viewport/viewCameras';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { createNode } from '../../scene/nodes/createNode';
import { freeName } from '../../scene/edits/freeName';
import { Mbase, Obase, Tbase } from '../../scene/types/nodeIds';
import { type DocumentEvent, MSG_MENUPREPARE } from '../../scene/messages/nodeMessages';
import type { NodeType } from '../../scene/types/NodeType';
import { nodeTypes } from '../../scene/types/nodeTypes';
import { TAGS } from '../../scene/nodes/branchKinds';
import type { OpenScene } from '../OpenScene';
import { cloneSelection } from './cloneSelection';
import { FAMILIES, typeFamily } from './typeFamily';
import { wrapSplines } from './wrapSplines';

const CLASSIFICATIONS = [Obase, Mbase, Tbase];
const INSERT_EVENTS = new Map<number, DocumentEvent>([
  [Tbase, 'tagInsert'],
  [Mbase, 'materialInsert'],
]);

/** One command for each registered type, by family: the built-ins as they were registered, then plugins' by name. */
export function createCommands(scene: OpenScene): Command[] {
  const sortName = ({ spec }: NodeType): string => (spec.plugin ? spec.name : '');
  const types = [...nodeTypes]
    .filter(({ spec }) => spec.creatable && CLASSIFICATIONS.includes(spec.classification))
    .sort((a, b) => sortName(a).localeCompare(sortName(b)))
    .map((type) => ({ type, family: typeFamily(type) }));
  return FAMILIES.flatMap(({ name: submenu, section }) =>
    types
      .filter(({ family }) => family === submenu)
      .map(({ type }): Command => {
        const { key, name, icon, classification } = type.spec;
        return {
          id: `create.${key}`,
          label: name,
          menu: 'Create',
          submenu,
          section,
          icon,
          isEnabled: () =>
            classification !== Tbase ||
            [Obase, Tbase].some((kind) => scene.doc.selection.count(kind) > 0),
          run: () => scene.edit(`Create ${name}`, (doc) => doc.setSelection(insertNew(doc, type))),
        };
      }),
  );
}

/** A new tag takes the selection, so selected tags stand for their objects, which may want another. */
function objectsToTag(doc: BaseDocument): BaseObject[] {
  const tagged = doc.getActiveTags().flatMap((tag) => tag.getObject() ?? []);
  return [...new Set([...doc.getActiveObjects(), ...tagged])];
}

function insertNew(doc: BaseDocument, type: NodeType): BaseList2D[] {
  const { classification } = type.spec;
  const lists =
    classification === Tbase
      ? objectsToTag(doc).map((object) => object.getBranch(TAGS))
      : [classification === Mbase ? doc.materials : doc.objects];
  return lists.flatMap((list) => {
    const node = createNode(type);
    node.setName(freeName(node.getName(), list.getItems()));
    const countBefore = list.getItems().length;
    node.message({ type: MSG_MENUPREPARE, doc });
    startAtView(node, doc);
    // An Instance adds one more of its kind for each further selected object.
    const others = list
      .getItems()
      .slice(countBefore)
      .filter((other) => other.getType() === node.getType());
    const hasWrapped =
      node instanceof BaseObject &&
      (wrapSplines(node, doc.getActiveObjects()) || cloneSelection(node, doc));
    if (!hasWrapped) node.insertUnderLast(list);
    offerForRender(node, doc);
    const made = [...others, node];
    for (const each of made)
      doc.sendInfo(INSERT_EVENTS.get(classification) ?? 'objectInsert', { node: each });
    return made;
  });
}
