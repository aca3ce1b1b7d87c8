import { DescEntry } from '../../../shared/description/DescEntry';
import { DESC_CUSTOMGUI } from '../../../shared/description/descriptionIds';
import { refusal } from '../../../shared/PlinthError';
import type { Placement } from '../dialogs/elements/DialogElement';
import { activeDialogHost } from '../dialogs/running/DialogHost';
import { layoutOf } from '../dialogs/elements/DialogLayout';
import type { GeDialog } from '../dialogs/GeDialog';
import type { CustomGui } from './CustomGui';
import { openCustomGui } from './customGuiPlugins';

const added = new WeakMap<GeDialog, CustomGui>();

export function addCustomGui(
  dialog: GeDialog,
  parameter: DescEntry,
  placement?: Placement,
): CustomGui | null {
  if (!(parameter instanceof DescEntry))
    throw refusal('addCustomGui takes one parameter that was declared with param');
  const { id } = parameter.id.at(0);
  dialog.addSubDialog(id, placement);
  const gui = openCustomGui(parameter.settings.getInt32(DESC_CUSTOMGUI), parameter, (made) =>
    dialog.attachSubDialog(made, id),
  );
  if (gui) {
    added.set(gui, gui);
  } else {
    dialog.removeElement(id);
    dialog.addParameter(parameter, placement);
  }
  return gui;
}

export function findCustomGui(dialog: GeDialog, id: number): CustomGui | null {
  const place = layoutOf(dialog).get(id);
  const session = place.kind === 'subDialog' ? activeDialogHost().find(place.dialog) : undefined;
  return (session && added.get(session.dialog)) ?? null;
}
