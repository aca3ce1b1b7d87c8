import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { DialogSession } from '../dialogs/running/DialogSession';
import type { InputReceiver } from './InputReceiver';

/** An open dialog or a running user area, as its messages see it. Both methods give the handler's answer. */
export interface Recipient {
  readonly receiver: InputReceiver;
  /** For what the user did: the handler runs in a transaction. */
  send(msg: BaseContainer): unknown;
  /** For news and questions, which may come in the middle of another's drag: no transaction is opened. */
  notify(msg: BaseContainer, result?: BaseContainer): unknown;
}

export function dialogRecipient(session: DialogSession): Recipient {
  return {
    receiver: session.dialog,
    send: (msg) => session.send(msg),
    notify: (msg, result) => session.notify(msg, result),
  };
}

/** An async handler cannot refuse in time, so it takes all that it gets. */
export function isTaken(answer: unknown): boolean {
  return answer === true || answer instanceof Promise;
}
