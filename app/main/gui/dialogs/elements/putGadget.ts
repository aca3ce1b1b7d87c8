import { GeData } from '../../../../shared/data/GeData';
import type { Gadget } from './DialogElement';
import type { DialogLayout } from './DialogLayout';

/** Stores a gadget's new value. Of a group's radio buttons, only one is on. */
export function putGadget(layout: DialogLayout, gadget: Gadget): void {
  if (gadget.look?.kind === 'radioButton' && gadget.data.getBool()) {
    for (const other of layout.all)
      if (
        other.kind === 'gadget' &&
        other.parent === gadget.parent &&
        other.look?.kind === 'radioButton'
      )
        layout.put({ ...other, data: GeData.bool(false), isMixed: false });
  }
  layout.put(gadget);
}
