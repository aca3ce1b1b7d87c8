import type { Command } from '../../gui/Command';
import { checkRoom } from '../../scene/edits/checkRoom';
import { cloneNodes } from '../../scene/edits/cloneNodes';
import { deleteNodes } from '../../scene/edits/deleteNodes';
import { getUnusedMaterials } from '../../scene/documentAssets';
import { NBIT } from '../../scene/nodes/nodeBits';
import { Mbase, Obase } from '../../scene/types/nodeIds';
import { topmost } from '../../scene/nodes/walk';
import type { OpenScene } from '../OpenScene';
import { nameCopies } from './nameCopies';

export function editCommands(scene: OpenScene): Command[] {
  const hasSelection = (): boolean => scene.doc.selection.count() > 0;
  const hasObjects = (): boolean => scene.doc.selection.count(Obase) > 0;
  const withStep = (verb: string, step: string | null): string =>
    step === null ? verb : `${verb} ${step}`;
  return [
    {
      id: 'edit.undo',
      label: 'Undo',
      menu: 'Edit',
      section: 0,
      icon: 'undo',
      shortcuts: ['Mod+Z'],
      getLabel: () => withStep('Undo', scene.doc.history.undoLabel),
      isEnabled: () => scene.doc.history.undoLabel !== null,
      run: () => scene.doc.doUndo(),
    },
    {
      id: 'edit.redo',
      label: 'Redo',
      menu: 'Edit',
      section: 0,
      icon: 'redo',
      shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
      getLabel: () => withStep('Redo', scene.doc.history.redoLabel),
      isEnabled: () => scene.doc.history.redoLabel !== null,
      run: () => scene.doc.doRedo(),
    },
    {
      id: 'edit.duplicate',
      label: 'Duplicate',
      menu: 'Edit',
      section: 2,
      shortcuts: ['Mod+D'],
      isEnabled: hasSelection,
      run: () =>
        scene.edit('Duplicate', (doc) => {
          const originals = topmost(doc.selection.list());
          checkRoom(doc, originals);
          const copies = cloneNodes(originals);
          if (doc.selection.count(Obase) > 0) nameCopies(copies, doc.getObjects());
          else if (doc.selection.count(Mbase) > 0) nameCopies(copies, doc.getMaterials());
          originals.forEach((original, index) => copies[index]?.insertAfter(original));
          doc.setSelection(copies);
        }),
    },
    {
      id: 'edit.delete',
      label: 'Delete',
      menu: 'Edit',
      section: 2,
      shortcuts: ['Delete', 'Backspace'],
      isEnabled: hasSelection,
      run: () => scene.edit('Delete', (doc) => deleteNodes([...doc.selection.state])),
    },
    {
      id: 'edit.removeUnusedMaterials',
      label: 'Remove Unused Materials',
      menu: 'Edit',
      section: 5,
      isEnabled: () => scene.doc.materials.getFirst() !== null,
      run: () =>
        scene.edit('Remove Unused Materials', (doc) =>
          deleteNodes(
            getUnusedMaterials(doc).filter((material) => !material.getNBit(NBIT.NO_DELETE)),
          ),
        ),
    },
    {
      id: 'select.all',
      label: 'Select All',
      menu: 'Select',
      section: 0,
      shortcuts: ['Mod+A'],
      isEnabled: () => scene.doc.getFirstObject() !== null,
      run: () =>
        scene.doc.setSelection(
          scene.doc
            .getObjects()
            .filter(scene.search.filterFor(scene.doc) ?? (() => true))
            .filter((object) => !object.getNBit(NBIT.OHIDE)),
        ),
    },
    {
      id: 'select.tags',
      label: 'Select Tags',
      menu: 'Select',
      section: 1,
      shortcuts: ['T'],
      isEnabled: hasObjects,
      run: () => {
        const tags = scene.doc.getActiveObjects().flatMap((object) => object.getTags());
        if (tags.length > 0) scene.doc.setSelection(tags);
      },
    },
    {
      id: 'select.none',
      label: 'Deselect All',
      menu: 'Select',
      section: 0,
      shortcuts: ['Mod+Shift+A'],
      isEnabled: hasSelection,
      run: () => scene.doc.setSelection([]),
    },
  ];
}
