import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { createDeskLamp } from './deskLamp';
import { createTeaSet } from './teaSet';

/** The product shots. Each has a command, `file.open<id>`, and a picture in the README. */
export const EXAMPLES: readonly { id: string; name: string; create: () => BaseDocument }[] = [
  { id: 'TeaSet', name: 'Tea Set', create: createTeaSet },
  { id: 'DeskLamp', name: 'Desk Lamp', create: createDeskLamp },
];
