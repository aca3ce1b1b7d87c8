import { refusal } from '../../../shared/PlinthError';
import type { GadgetOptions } from '../dialogs/building/addGadget';
import { BFH_SCALEFIT, BFV_FIT } from '../dialogs/dialogIds';
import { type DialogLayout, requireText } from '../dialogs/elements/DialogLayout';
import { GeUserArea } from './GeUserArea';

export function addUserArea(
  layout: DialogLayout,
  id: number,
  { name = 'User area', ...placement }: GadgetOptions = {},
): void {
  layout.add(id, { flags: BFH_SCALEFIT | BFV_FIT, ...placement }, () => ({
    kind: 'userArea',
    name: requireText(name, 'A name'),
  }));
}

export function attachUserArea(layout: DialogLayout, area: GeUserArea, id: number): void {
  const place = layout.get(id);
  if (place.kind !== 'userArea') throw refusal(`Element ${id} was not added with addUserArea`);
  if (!(area instanceof GeUserArea))
    throw refusal(`What is attached to element ${id} must be a GeUserArea`);
  const other = layout.all.find(
    (each) => each !== place && each.kind === 'userArea' && each.area === area,
  );
  if (other) throw refusal(`This user area is already attached to element ${other.id}`);
  layout.put({ ...place, area });
}
