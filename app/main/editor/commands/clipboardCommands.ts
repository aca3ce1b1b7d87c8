import type { Command } from '../../gui/Command';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { TAGS } from '../../scene/nodes/branchKinds';
import { deleteNodes } from '../../scene/edits/deleteNodes';
import { Mbase, Obase, Tbase } from '../../scene/types/nodeIds';
import { type Place, placeAtEnd } from '../../scene/edits/placeNodes';
import { topmost } from '../../scene/nodes/walk';
import type { NodeClipboard } from '../NodeClipboard';
import type { OpenScene } from '../OpenScene';

export function clipboardCommands(scene: OpenScene, clipboard: NodeClipboard): Command[] {
  const inMenu = { menu: 'Edit', section: 1 };
  const canCopy = (): boolean =>
    [Obase, Tbase, Mbase].some((kind) => scene.doc.selection.count(kind) > 0);
  const hasObjects = (): boolean => scene.doc.selection.count(Obase) > 0;
  const copy = (doc: BaseDocument): void => {
    doc.sendInfo('copy');
    clipboard.copy(doc, topmost(doc.selection.list()));
  };
  const paste = (placesIn: (doc: BaseDocument) => Place[]) => (): void =>
    scene.edit('Paste', (doc) => {
      doc.setSelection(clipboard.paste(doc, placesIn(doc)));
      doc.sendInfo('paste');
    });
  return [
    {
      ...inMenu,
      id: 'edit.cut',
      label: 'Cut',
      shortcuts: ['Mod+X'],
      isEnabled: canCopy,
      run: () =>
        scene.edit('Cut', (doc) => {
          copy(doc);
          deleteNodes(doc.selection.list());
        }),
    },
    {
      ...inMenu,
      id: 'edit.copy',
      label: 'Copy',
      shortcuts: ['Mod+C'],
      isEnabled: canCopy,
      run: () => {
        scene.edit('Copy', copy);
        scene.statusChanged.emit();
      },
    },
    {
      ...inMenu,
      id: 'edit.paste',
      label: 'Paste',
      shortcuts: ['Mod+V'],
      isEnabled: () =>
        clipboard.classification === Tbase ? hasObjects() : clipboard.classification !== null,
      run: paste((doc) =>
        clipboard.classification === Tbase
          ? doc.getActiveObjects().map((object) => placeAtEnd(object.getBranch(TAGS)))
          : [placeAtEnd(clipboard.classification === Mbase ? doc.materials : doc.objects)],
      ),
    },
    {
      ...inMenu,
      id: 'edit.pasteInto',
      label: 'Paste as Child',
      isEnabled: () => clipboard.classification === Obase && hasObjects(),
      run: paste((doc) => doc.getActiveObjects().map(placeAtEnd)),
    },
  ];
}
