import type { Emitter } from '../../../shared/Emitter';
import type { TreeRequest } from '../../../shared/protocol/objectMessages';
import type { Command } from '../../gui/Command';
import {
  groupObjects,
  type RowMove,
  stepNodes,
  ungroupObjects,
} from '../../scene/edits/arrangeNodes';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';
import { checkUnlocked } from '../../scene/layers';
import { type BitControl, NBIT } from '../../scene/nodes/nodeBits';
import { Obase } from '../../scene/types/nodeIds';
import { listSubtree, topmost } from '../../scene/nodes/walk';
import type { OpenScene } from '../OpenScene';

const ROW_MOVES: readonly (readonly [RowMove, label: string, key: string])[] = [
  ['up', 'Move Up', 'ArrowUp'],
  ['down', 'Move Down', 'ArrowDown'],
  ['in', 'Move Under Previous', 'ArrowRight'],
  ['out', 'Move Out of Parent', 'ArrowLeft'],
];

/** The Object Manager's commands. What only its panel can do is asked of it through `requests`. */
export function treeCommands(scene: OpenScene, requests: Emitter<TreeRequest>): Command[] {
  const hasSelection = (): boolean => scene.doc.selection.count() > 0;
  const hasObjects = (): boolean => scene.doc.selection.count(Obase) > 0;
  const onObjects = (
    id: string,
    label: string,
    section: number,
    shortcut: string,
    work: (objects: BaseObject[]) => void,
  ): Command => ({
    id,
    label,
    menu: 'Edit',
    section,
    shortcuts: [shortcut],
    isEnabled: hasObjects,
    run: () =>
      scene.edit(label, (doc) => {
        const objects = doc.getActiveObjects();
        objects.forEach(checkUnlocked);
        work(objects);
      }),
  });
  const hide = (dot: typeof base.ID_BASEOBJECT_VISIBILITY_EDITOR) => (objects: BaseObject[]) => {
    const areHidden = objects.every((object) => object.get(dot) === base.OBJECT_OFF);
    for (const object of objects) object.set(dot, areHidden ? base.OBJECT_UNDEF : base.OBJECT_OFF);
  };
  const fold = (id: string, label: string, control: BitControl): Command => ({
    id,
    label,
    menu: 'Select',
    section: 3,
    isEnabled: () => scene.doc.getFirstObject() !== null,
    run: () => {
      for (const object of scene.doc.getObjects())
        if (object.getDown()) object.changeNBit(NBIT.OM1_FOLD, control);
    },
  });
  return [
    {
      id: 'edit.batchRename',
      label: 'Batch Rename…',
      menu: 'Edit',
      section: 2,
      shortcuts: ['Shift+F2'],
      isEnabled: hasSelection,
      run: () => requests.emit('batchRename'),
    },
    onObjects('edit.group', 'Group', 3, 'Mod+G', (objects) =>
      scene.doc.setSelection(groupObjects(topmost(objects))),
    ),
    onObjects('edit.ungroup', 'Ungroup', 3, 'Mod+Shift+G', (objects) =>
      scene.doc.setSelection(ungroupObjects(topmost(objects))),
    ),
    ...ROW_MOVES.map(([move, label, key]): Command => ({
      id: `edit.move.${move}`,
      label,
      menu: 'Edit',
      section: 3,
      shortcuts: [`Alt+Shift+${key}`],
      isEnabled: move === 'up' || move === 'down' ? hasSelection : hasObjects,
      run: () => {
        scene.edit(label, (doc) => stepNodes(topmost(doc.selection.list()), move));
        requests.emit('follow');
      },
    })),
    onObjects(
      'edit.hide',
      'Hide or Show',
      4,
      'Shift+H',
      hide(base.ID_BASEOBJECT_VISIBILITY_EDITOR),
    ),
    onObjects(
      'edit.hideInRender',
      'Hide or Show in Render',
      4,
      'Shift+R',
      hide(base.ID_BASEOBJECT_VISIBILITY_RENDER),
    ),
    onObjects('edit.enable', 'Enable or Disable', 4, 'Shift+E', (objects) => {
      const switched = objects.filter(base.hasEnableSwitch);
      const areOff = switched.every(base.isSwitchedOff);
      for (const object of switched) object.set(base.ID_BASEOBJECT_GENERATOR_FLAG, areOff);
    }),
    {
      id: 'select.children',
      label: 'Select Children',
      menu: 'Select',
      section: 1,
      isEnabled: hasObjects,
      run: () =>
        scene.doc.setSelection(
          topmost(scene.doc.getActiveObjects())
            .flatMap(listSubtree)
            .filter((object) => !object.getNBit(NBIT.OHIDE)),
        ),
    },
    {
      id: 'select.reveal',
      label: 'Reveal Selection',
      menu: 'Select',
      section: 3,
      shortcuts: ['S'],
      isEnabled: hasObjects,
      run: () => requests.emit('reveal'),
    },
    fold('select.foldAll', 'Fold All', 'set'),
    fold('select.unfoldAll', 'Unfold All', 'clear'),
  ];
}
