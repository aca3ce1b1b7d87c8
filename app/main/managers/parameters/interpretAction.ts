import { BaseTime } from '../../../shared/data/BaseTime';
import { GeData } from '../../../shared/data/GeData';
import { plainEquals } from '../../../shared/data/Plain';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { DTYPE_TIME } from '../../../shared/description/descriptionIds';
import { param } from '../../../shared/description/param';
import { addTidily } from '../../../shared/description/units';
import { requirePart } from '../../../shared/parts/requirePart';
import type { ActionValue } from '../../../shared/protocol/interactionMessages';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import {
  readTypedValue,
  type TypedValueOptions,
  type ValueChange,
} from '../../scene/parameters/readTypedValue';

const DECLARE = {
  real: param.real,
  integer: param.integer,
  color: param.color,
  colora: param.colorA,
};

/** What a gadget's action makes of a value. */
export function interpretAction(
  entry: DescEntry,
  action: ActionValue,
  typing: TypedValueOptions,
  getDefault: () => GeData,
): ValueChange {
  if (action.part) return changeOfPart(entry, action, typing, getDefault);
  switch (action.kind) {
    case 'value': {
      const data = entry.fromPlain(action.value);
      return () => data;
    }
    case 'text':
      return readTypedValue(entry, action.text, typing);
    case 'offset':
      return (current) => {
        if (action.offset === 0) return current;
        if (entry.dtype !== DTYPE_TIME)
          return GeData.float(addTidily(entry.unit, current.getFloat(), action.offset));
        const offset = BaseTime.fromSeconds(addTidily('time', 0, action.offset));
        return GeData.time(current.getTime().add(offset));
      };
    case 'reset':
      return getDefault;
  }
}

/** The part is treated as a parameter of its own, so it takes formulas and keeps to its limits. */
function changeOfPart(
  whole: DescEntry,
  action: ActionValue,
  typing: TypedValueOptions,
  getDefault: () => GeData,
): ValueChange {
  const [name = '', ...inner] = action.part?.split('.') ?? [];
  const part = requirePart(whole.type.name, name);
  const { unit, min, max } = part;
  const limits: object = { unit, min, max };
  const entry = DECLARE[part.type](0, name, `${whole.label} ${part.label}`, limits);
  const context = { shownHsv: action.shownHsv, frameRate: typing.doc.get(DOCUMENT.frameRate) };
  const partOf = (data: GeData): GeData | undefined => {
    const plain = part.read(whole.toPlain(data), context);
    return plain === undefined ? undefined : entry.fromPlain(plain);
  };
  const change = interpretAction(
    entry,
    { ...action, part: inner.join('.') },
    typing,
    () => partOf(getDefault()) ?? entry.getDefault(),
  );
  return (current, index, total) => {
    const old = partOf(current);
    if (!old) return current;
    const next = entry.toPlain(constrain(entry, change(old, index, total)));
    // A part may be rounded, so writing back the same one would shift the whole.
    if (plainEquals(next, entry.toPlain(old))) return current;
    return whole.fromPlain(part.write(whole.toPlain(current), next, context));
  };
}
