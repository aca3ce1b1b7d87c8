import { BaseContainer } from '../../../../shared/data/BaseContainer';
import type { GeData } from '../../../../shared/data/GeData';
import { constrain } from '../../../../shared/description/constrain';
import type { DescEntry } from '../../../../shared/description/DescEntry';
import { DTYPE_BUTTON, DTYPE_STRING } from '../../../../shared/description/descriptionIds';
import type { ActionValue } from '../../../../shared/protocol/interactionMessages';
import { interpretAction } from '../../../managers/parameters/interpretAction';
import { withChannels } from '../../../managers/parameters/valueViews';
import type { TypedValueOptions } from '../../../scene/parameters/readTypedValue';
import type { Gadget } from '../elements/DialogElement';
import * as ids from '../dialogIds';
import type { DialogLayout } from '../elements/DialogLayout';
import type { DialogSession } from './DialogSession';
import { putGadget } from '../elements/putGadget';

/** The gadget that has the parameter or sub-channel, if the user can reach it. */
export function findGadget(layout: DialogLayout, key: string): Gadget | undefined {
  const gadget = layout.find(key.split('.')[0] ?? key);
  const isUsable =
    gadget?.kind === 'gadget' &&
    layout.holdsUpwards(gadget, (each) => each.isEnabled && !each.isHidden);
  return isUsable ? gadget : undefined;
}

/** The gadget's value after the action. Throws if the value is refused. */
export function valueAfter(
  gadget: Gadget,
  key: string,
  action: ActionValue,
  typing: TypedValueOptions,
): GeData {
  const { entry, data } = gadget;
  if (entry.dtype === DTYPE_BUTTON) return data;
  const part = withChannels(entry).find((channel) => channel.key === key) ?? entry;
  return constrain(entry, part.writeInto(data, partAfter(gadget, part, action, typing)));
}

function partAfter(
  { entry, data, initial }: Gadget,
  part: DescEntry,
  action: ActionValue,
  typing: TypedValueOptions,
): GeData {
  const getDefault = (): GeData => part.readFrom(initial ?? entry.getDefault());
  return interpretAction(part, action, typing, getDefault)(part.readFrom(data), 0, 1);
}

/** Gives the gadget the value and sends BFM_ACTION, with those of BFM_ACTION_INDRAG, _ESC and _RESET that are named. */
export function sendAction(
  session: DialogSession,
  { id, key, data, isMixed }: Gadget,
  flags: readonly number[],
): unknown {
  const { layout } = session;
  const gadget = layout.find(key);
  if (gadget?.kind !== 'gadget') return undefined;
  const msg = new BaseContainer(ids.BFM_ACTION);
  msg.setInt32(ids.BFM_ACTION_ID, id);
  msg.setData(ids.BFM_ACTION_VALUE, data);
  const change =
    gadget.entry.dtype === DTYPE_STRING ? ids.BFM_ACTION_STRCHG : ids.BFM_ACTION_VALCHG;
  msg.setBool(change, !data.equals(gadget.data));
  for (const flag of flags) msg.setBool(flag, true);
  return session.send(msg, () => putGadget(layout, { ...gadget, data, isMixed }));
}
