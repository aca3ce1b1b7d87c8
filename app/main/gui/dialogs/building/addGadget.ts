import { GeData } from '../../../../shared/data/GeData';
import type { DescEntry } from '../../../../shared/description/DescEntry';
import type { Gadget, Placement } from '../elements/DialogElement';
import { BFH_SCALEFIT } from '../dialogIds';
import { type DialogLayout, layoutOf, requireText } from '../elements/DialogLayout';

export interface GadgetOptions extends Placement {
  /** The text of a label, button or checkbox. A field has it in errors and for screen readers; by default it is the static text before the field. */
  readonly name?: string;
}

export function addGadget(
  dialog: object,
  id: number,
  options: GadgetOptions | undefined,
  declare: (id: number, key: string, label: string) => DescEntry,
  traits?: Pick<Gadget, 'closes' | 'isDefault' | 'look'>,
): void {
  const layout = layoutOf(dialog);
  const name = requireText(options?.name ?? textBefore(layout) ?? `Field ${id}`, 'A name');
  layout.add(id, { ...options, flags: options?.flags ?? BFH_SCALEFIT }, (key) => {
    const entry = declare(id, key, name);
    const data = entry.type.name === 'button' ? GeData.bool(true) : entry.getDefault();
    return { kind: 'gadget', entry, data, isMixed: false, ...traits };
  });
}

function textBefore(layout: DialogLayout): string | undefined {
  const last = layout.all.at(-1);
  return last?.kind === 'gadget' && last.entry.type.name === 'statictext'
    ? last.data.getString()
    : undefined;
}
