import { isDriverText, removeDriver, setDriver } from '../../animation/drivers/driving';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { PlinthError } from '../../../shared/PlinthError';
import type { ActionValue } from '../../../shared/protocol/interactionMessages';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { editParameter } from '../../scene/parameters/editParameter';
import { readParameter, requireParameter } from '../../scene/parameters/parameterAccess';
import type { ValueChange } from '../../scene/parameters/readTypedValue';
import { interpretAction } from './interpretAction';

/** What typed text is read against. */
export interface TypingContext {
  readonly doc: BaseDocument;
  readonly locale: string;
  readonly folder: string;
}

/** Sets one parameter, and nothing else, on each of the nodes. */
export function applyAction(
  nodes: readonly BaseList2D[],
  key: string,
  action: ActionValue,
  context: TypingContext,
  inDrag = false,
): void {
  const [first] = nodes;
  const text = action.kind === 'text' ? action.text : null;
  // A time's frames are the same number in another unit.
  const isWhole = !action.part || action.part === 'frames';
  if (first && text !== null && isDriverText(requireParameter(first, key), text)) {
    if (!isWhole)
      throw new PlinthError(
        'invalid-argument',
        'This field cannot follow a formula by itself. Choose Edit Formula… in the parameter’s menu.',
      );
    setDriver(nodes, key, action.part ? `=(${text.trim().slice(1)})f` : text, context);
    return;
  }
  // As in a spreadsheet, what is typed takes the place of a formula.
  if (isWhole && (text !== null || action.kind === 'reset'))
    for (const node of nodes) if (node.evaluated) removeDriver(node, key);
  // Nodes of different types may have different units, choices and defaults under one key.
  const byEntry = new Map<DescEntry, ValueChange>();
  nodes.forEach((node, index) => {
    const entry = requireParameter(node, key);
    const newValue =
      byEntry.get(entry) ??
      interpretAction(entry, action, context, () => node.getParameterDefault(entry));
    byEntry.set(entry, newValue);
    editParameter(node, entry, newValue(readParameter(node, entry), index, nodes.length), inDrag);
  });
}
