import { BaseContainer } from '../../shared/data/BaseContainer';
import { Emitter, type Unsubscribe } from '../../shared/Emitter';
import { PlinthError } from '../../shared/PlinthError';
import type { OpenScene } from '../editor/OpenScene';
import * as ids from './input/inputIds';

/** For every open dialog and user area. */
export const coreMessages = new Emitter<BaseContainer>();

let lastUniqueId = 0;

function coreMessage(kind: number, id: number, par1 = 0, par2 = 0): BaseContainer {
  const msg = new BaseContainer(kind);
  msg.setInt32(ids.BFM_CORE_ID, id);
  msg.setInt32(ids.BFM_CORE_UNIQUEID, ++lastUniqueId);
  // `getFloat` reads an integer, but `getInt32` reads no float.
  for (const [id, value] of [
    [ids.BFM_CORE_PAR1, par1],
    [ids.BFM_CORE_PAR2, par2],
  ] as const) {
    if ((value | 0) === value) msg.setInt32(id, value);
    else msg.setFloat(id, value);
  }
  return msg;
}

/** Sends a plugin's own core message to all dialogs and user areas, once the running code has returned. */
export function specialEventAdd(id: number, par1 = 0, par2 = 0): void {
  if ((id | 0) !== id || ![par1, par2].every(Number.isFinite))
    throw new PlinthError(
      'invalid-argument',
      'A core message takes a whole number as its id, and up to two numbers',
    );
  const msg = coreMessage(ids.BFM_CORE_MESSAGE, id, par1, par2);
  setImmediate(() => coreMessages.emit(msg));
}

/** At once, so that what a handler changes is part of the move. */
export function announceMove(phase: number): void {
  coreMessages.emit(coreMessage(ids.BFM_SYNC_MESSAGE, ids.EVMSG_ASYNCEDITORMOVE, phase));
}

/** Announces changes of the scene and the selection, once for all that came together. */
export function announceChanges(scene: OpenScene): Unsubscribe {
  const due = new Map<number, NodeJS.Immediate>();
  const announce = (id: number) => (): void => {
    if (due.has(id)) return;
    const emit = (): void => {
      due.delete(id);
      coreMessages.emit(coreMessage(ids.BFM_CORE_MESSAGE, id));
    };
    due.set(id, setImmediate(emit));
  };
  const subscriptions = [
    ...[scene.changed, scene.replaced].map((event) => event.subscribe(announce(ids.EVMSG_CHANGE))),
    ...[scene.selectionChanged, scene.replaced].map((event) =>
      event.subscribe(announce(ids.EVMSG_SELECTIONCHANGED)),
    ),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    for (const immediate of due.values()) clearImmediate(immediate);
  };
}
