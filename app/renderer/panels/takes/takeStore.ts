import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/takeMessages';
import { commitDrafts } from '../../connection/drafts';
import { endpoint } from '../../connection/endpoint';
import { reportError } from '../../connection/notices';

export const takesChannel = endpoint.channel('takes');

export const useTakes = create<bfm.TakeList>(() => ({ takes: [], current: bfm.MAIN_TAKE }));

takesChannel.handle(bfm.BFM_TAKES_LIST, ({ list }) => useTakes.setState(list));

/** What is half typed belongs to the take that it was typed in. */
export function send(call: () => Promise<unknown>): void {
  commitDrafts();
  call().catch(reportError);
}

export function actOnTake(
  take: number,
  action: bfm.TakeAction,
  onDone?: (current: number) => void,
): void {
  send(() => takesChannel.call(bfm.BFM_TAKES_ACT, { take, action }).then(onDone));
}
