import { PlinthError } from '../../../shared/PlinthError';
import type { Command } from '../../gui/Command';
import { Obase } from '../../scene/nodeIds';
import { makeEditable } from '../editable/makeEditable';
import type { OpenScene } from '../OpenScene';

const LABEL = 'Make Editable';

export function makeEditableCommand(scene: OpenScene): Command {
  return {
    id: 'edit.makeEditable',
    label: LABEL,
    menu: 'Edit',
    section: 4,
    icon: 'mesh',
    shortcuts: ['C'],
    isEnabled: () => scene.doc.selection.count(Obase) > 0,
    run: () =>
      scene.edit(LABEL, (doc) => {
        // Children first, so that a selected generator copies what they have become.
        const objects = doc.getActiveObjects().reverse();
        const results = objects.map((object) => makeEditable(object) ?? object);
        if (results.every((result, index) => result === objects[index])) {
          throw new PlinthError(
            'invalid-argument',
            'Nothing here can be made editable. Select a primitive or a generator that shows something',
          );
        }
        doc.setSelection(results.filter((result) => result.getDocument()));
      }),
  };
}
