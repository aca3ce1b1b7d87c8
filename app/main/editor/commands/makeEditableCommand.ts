import { PlinthError } from '../../../shared/PlinthError';
import { withTake } from '../../animation/takes/withTake';
import type { Command } from '../../gui/Command';
import type { UserPrompts } from '../../gui/UserPrompts';
import { Obase } from '../../scene/types/nodeIds';
import { LostAnimation } from '../editable/LostAnimation';
import { makeEditable } from '../editable/makeEditable';
import type { OpenScene } from '../OpenScene';

const LABEL = 'Make Editable';

export function makeEditableCommand(scene: OpenScene, prompts: UserPrompts): Command {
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
        const lost = new LostAnimation(doc, objects);
        // The mesh is the same in all takes, so it has Main's shape.
        const results = withTake(doc, null, () => makeEditable(objects));
        if (results.every((result, index) => result === objects[index])) {
          throw new PlinthError(
            'invalid-argument',
            'Nothing here can be made editable. Select a primitive or a generator that shows something',
          );
        }
        doc.setSelection(results.filter((result) => result.getDocument()));
        const details = lost.list();
        const text = 'Some overrides, keys or formulas no longer apply. Undo brings them back';
        if (details.length > 0) prompts.notify({ severity: 'warning', text, details });
      }),
  };
}
