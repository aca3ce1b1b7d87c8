import { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { addTidily } from '../../../shared/description/units';
import type { ActionValue } from '../../../shared/protocol/interactionMessages';
import type { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { editParameter } from '../../scene/editParameter';
import { readParameter, requireParameter } from '../../scene/parameterAccess';
import { readTypedValue } from '../../scene/readTypedValue';

/** What typed text is read against. */
export interface TypingContext {
  readonly doc: BaseDocument;
  readonly locale: string;
  readonly folder: string;
}

type NewValue = (current: GeData, index: number, total: number) => GeData;

/** Sets one parameter, and nothing else, on each of the nodes. */
export function applyAction(
  nodes: readonly BaseList2D[],
  key: string,
  action: ActionValue,
  context: TypingContext,
  inDrag = false,
): void {
  // Nodes of different types may have different units, choices and defaults under one key.
  const byEntry = new Map<DescEntry, NewValue>();
  nodes.forEach((node, index) => {
    const entry = requireParameter(node, key);
    const newValue = byEntry.get(entry) ?? interpret(node, entry, action, context);
    byEntry.set(entry, newValue);
    editParameter(node, entry, newValue(readParameter(node, entry), index, nodes.length), inDrag);
  });
}

function interpret(
  node: BaseList2D,
  entry: DescEntry,
  action: ActionValue,
  context: TypingContext,
): NewValue {
  switch (action.kind) {
    case 'value': {
      const data = entry.fromPlain(action.value);
      return () => data;
    }
    case 'text':
      return readTypedValue(entry, action.text, context);
    case 'offset':
      return (current) =>
        action.offset === 0
          ? current
          : GeData.float(addTidily(entry.unit, current.getFloat(), action.offset));
    case 'reset':
      return () => node.getParameterDefault(entry);
  }
}
