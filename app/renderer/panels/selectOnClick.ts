import type { MouseEvent } from 'react';
import type { Channel } from '../../shared/protocol/Endpoint';
import { BFM_SELECT } from '../../shared/protocol/objectMessages';
import { hasModKey } from '../window/shortcuts';

/** Selects on the click, not the press, so that starting a drag does not retarget the Attribute Manager. */
export function selectOnClick(channel: Channel, node: number | null, event: MouseEvent): void {
  event.stopPropagation();
  channel.post(BFM_SELECT, {
    node,
    mode: event.shiftKey ? 'range' : hasModKey(event) ? 'toggle' : 'replace',
  });
}
