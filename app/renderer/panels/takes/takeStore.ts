import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/takeMessages';
import { endpoint } from '../../connection/endpoint';
import { sendAfterDrafts } from '../../connection/sendAfterDrafts';
import { takesAbove } from './foldTakes';

export const takesChannel = endpoint.channel('takes');

export const useTakes = create<bfm.TakeList>(() => ({ takes: [], current: bfm.MAIN_TAKE }));

export const useFoldedTakes = create<{ folded: ReadonlySet<number> }>(() => ({
  folded: new Set(),
}));

export const useRenamedTake = create<{ renaming: number | null }>(() => ({ renaming: null }));

export const setRenaming = (renaming: number | null): void => useRenamedTake.setState({ renaming });

takesChannel.handle(bfm.BFM_TAKES_LIST, ({ list }) => useTakes.setState(list));

export function actOnTake(
  take: number,
  action: bfm.TakeAction,
  onDone?: (current: number) => void,
): void {
  sendAfterDrafts(() => takesChannel.call(bfm.BFM_TAKES_ACT, { take, action }).then(onDone));
}

export function addAndRenameTake(action: 'add' | 'addChild'): void {
  actOnTake(useTakes.getState().current, action, setRenaming);
}

/** The current take is never hidden, so folding one above it makes that one current. */
export function setTakeOpen(take: number, isOpen: boolean): void {
  const { takes, current } = useTakes.getState();
  const folded = new Set(useFoldedTakes.getState().folded);
  if (isOpen) folded.delete(take);
  else folded.add(take);
  useFoldedTakes.setState({ folded });
  if (!isOpen && takesAbove(takes, current).includes(take)) actOnTake(take, 'makeCurrent');
}
